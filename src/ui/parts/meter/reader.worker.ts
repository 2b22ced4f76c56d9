import { MeterError } from '../../../meter/error.ts'
import { examine } from '../../../meter/examine.ts'
import { type OpenedFile, openFile } from '../../../meter/open/open.ts'
import type { ReaderReply, ReaderRequest } from '../../context/reader-protocol.ts'
import { excerptOf } from './excerpt.ts'
import { otherService } from './other-service.ts'

let opening: Promise<OpenedFile> | undefined
let newest = 0

async function open(source: Blob | string): Promise<OpenedFile> {
  return openFile(typeof source === 'string' ? source : await source.arrayBuffer())
}

async function serve(port: MessagePort, { turn, source, options }: ReaderRequest): Promise<void> {
  const reply = (message: ReaderReply): void => port.postMessage(message)
  newest = turn
  try {
    const file = await (opening ??= open(source))
    // Changes made during a long read have queued up, and only the last is worth reading by.
    await new Promise((resolve) => setTimeout(resolve))
    if (turn !== newest) return
    const found = examine(file, { ...options, onProgress: (progress) => reply({ turn, progress }) })
    const { outcome } = found
    const excerpt = excerptOf(file, found, options)
    if (outcome instanceof MeterError) reply({ turn, excerpt, failure: outcome.toJSON() })
    else reply({ turn, excerpt, data: outcome, other: otherService(file, outcome, options) })
  } catch (error) {
    reply(error instanceof MeterError ? { turn, failure: error.toJSON() } : { turn, broken: true })
  }
}

addEventListener('message', ({ ports: [port] }) => {
  if (port) port.onmessage = ({ data }: MessageEvent<ReaderRequest>) => void serve(port, data)
})
