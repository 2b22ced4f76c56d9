import type { StartReader } from '../../context/reader-protocol.ts'

export const startWorker: StartReader = (port, onBroken) => {
  const worker = new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' })
  worker.onerror = onBroken
  worker.postMessage(null, [port])
  return () => worker.terminate()
}
