import { MeterError, readMeterFile } from '../../../meter/index.ts'
import type { ReaderReply, ReaderRequest } from '../../context/reader-protocol.ts'

async function serve(port: MessagePort, { source, options }: ReaderRequest): Promise<void> {
  const reply = (message: ReaderReply): void => port.postMessage(message)
  try {
    const bytes = typeof source === 'string' ? source : new Uint8Array(await source.arrayBuffer())
    const onProgress = (progress: number): void => reply({ progress })
    reply({ data: await readMeterFile(bytes, { ...options, onProgress }) })
  } catch (error) {
    reply(error instanceof MeterError ? { failure: error.toJSON() } : { broken: true })
  }
}

addEventListener('message', ({ ports: [port] }) => {
  if (port) port.onmessage = ({ data }: MessageEvent<ReaderRequest>) => void serve(port, data)
})
