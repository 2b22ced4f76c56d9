import { useEffect, useState } from 'react'
import { MAX_FILE_BYTES, MAX_FILE_MEGABYTES } from '../../../meter/limits.ts'
import { useWorkspace } from '../../context/workspace.ts'
import type { ReaderReply, ReaderRequest } from '../../context/reader-protocol.ts'

const TOO_LARGE: ReaderReply = {
  failure: { code: 'tooLarge', message: '', details: { limit: MAX_FILE_MEGABYTES } },
}

/** Reads in a worker, which ends as soon as the request changes or is dropped. */
export function useReading(request: ReaderRequest | undefined): ReaderReply | undefined {
  const { startReader } = useWorkspace()
  const [latest, setLatest] = useState<{ request: ReaderRequest; reply: ReaderReply }>()
  const tooLarge = typeof request?.source === 'object' && request.source.size > MAX_FILE_BYTES

  useEffect(() => {
    if (!request || tooLarge) return
    const { port1, port2 } = new MessageChannel()
    const stop = startReader(port2, () => setLatest({ request, reply: { broken: true } }))
    port1.onmessage = ({ data: reply }: MessageEvent<ReaderReply>) => {
      setLatest({ request, reply })
      if (!('progress' in reply)) stop()
    }
    port1.postMessage(request)
    return () => {
      port1.close()
      stop()
    }
  }, [request, tooLarge, startReader])

  if (tooLarge) return TOO_LARGE
  return request && (latest?.request === request ? latest.reply : { progress: 0 })
}
