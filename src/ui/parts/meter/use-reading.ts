import { useEffect, useRef, useState } from 'react'
import { MAX_FILE_BYTES, MAX_FILE_MEGABYTES } from '../../../meter/limits.ts'
import type { ReaderOptions, ReaderReply, Reading } from '../../context/reader-protocol.ts'
import { useWorkspace } from '../../context/workspace.ts'

const TOO_LARGE: Reading = {
  failure: { code: 'tooLarge', message: '', details: { limit: MAX_FILE_MEGABYTES } },
}

export interface ReadingState {
  /** The last one finished, which is by earlier options while `progress` is set. */
  reading?: Reading | 'broken'
  progress?: number
}

/** Reads in a worker, which keeps the file open and ends when the component leaves. */
export function useReading(source: Blob | string, options: ReaderOptions): ReadingState {
  const { startReader } = useWorkspace()
  const tooLarge = typeof source === 'object' && source.size > MAX_FILE_BYTES
  const port = useRef<MessagePort>(undefined)
  const asked = useRef<ReaderOptions[]>([])
  const [done, setDone] = useState<{ reading: Reading | 'broken'; options?: ReaderOptions }>()
  const [progress, setProgress] = useState(0)

  useEffect(() => {
    if (tooLarge) return
    const { port1, port2 } = new MessageChannel()
    const stop = startReader(port2, () => setDone({ reading: 'broken' }))
    port1.onmessage = ({ data: reply }: MessageEvent<ReaderReply>) => {
      setProgress('progress' in reply ? reply.progress : 0)
      if ('broken' in reply) setDone({ reading: 'broken' })
      else if (!('progress' in reply))
        setDone({ reading: reply, options: asked.current[reply.turn] })
    }
    port.current = port1
    return () => {
      port1.close()
      stop()
    }
  }, [source, tooLarge, startReader])

  useEffect(() => {
    port.current?.postMessage({ turn: asked.current.push(options) - 1, source, options })
  }, [source, options, startReader])

  if (tooLarge) return { reading: TOO_LARGE }
  const isCurrent = done?.reading === 'broken' || done?.options === options
  return { reading: done?.reading, progress: isCurrent ? undefined : progress }
}
