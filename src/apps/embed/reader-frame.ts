import { startWorker } from '../../ui/parts/meter/start-worker.ts'

addEventListener('message', ({ source, ports: [port, health] }) => {
  if (source !== parent || !port || !health) return
  startWorker(port, () => health.postMessage('broken'))
  health.postMessage('started')
})
