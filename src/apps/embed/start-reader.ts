import type { StartReader } from '../../ui/context/reader-protocol.ts'

const PATIENCE = 15_000

/**
 * A worker must share its page's origin, and a strict host allows no blob: instead. So a hidden
 * frame from our own origin starts it. The file goes from here to the worker, and no further.
 */
export function readerInFrame(root: ShadowRoot, base: URL): StartReader {
  return (port, onBroken) => {
    const frame = Object.assign(document.createElement('iframe'), { hidden: true })
    const health = new MessageChannel()
    const timer = setTimeout(onBroken, PATIENCE)
    health.port1.onmessage = ({ data }) => (data === 'started' ? clearTimeout(timer) : onBroken())
    frame.onload = () => {
      frame.contentWindow?.postMessage(null, base.origin, [port, health.port2])
      // A frame that is moved loads anew, without its worker. This line also keeps the call above
      // from being a tail call, for which WebKit names the wrong source.
      frame.onload = onBroken
    }
    frame.src = new URL('reader.html', base).href
    root.append(frame)
    return () => {
      clearTimeout(timer)
      health.port1.close()
      frame.remove()
    }
  }
}
