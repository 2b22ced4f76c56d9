import { once } from 'node:events'
import { connect } from 'node:net'

/**
 * The W3C WebDriver commands in use, by their names in Firefox's Marionette protocol. Debian has no
 * geckodriver, which would only translate the routes on the right into the names on the left.
 */
const ROUTES = {
  Navigate: 'POST /url',
  Refresh: 'POST /refresh',
  SetWindowRect: 'POST /window/rect',
  ExecuteScript: 'POST /execute/sync',
  ElementSendKeys: 'POST /element/:id/value',
  PerformActions: 'POST /actions',
  TakeScreenshot: 'GET /screenshot',
}

export interface Session {
  version: string
  send(command: keyof typeof ROUTES, parameters?: Record<string, unknown>): Promise<unknown>
  end(): Promise<unknown>
}

/** A session with a WebDriver server. */
export async function overHttp(port: number, capabilities: object): Promise<Session> {
  async function request(method: string, path: string, parameters?: object) {
    const body = method === 'POST' ? JSON.stringify(parameters) : undefined
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, { method, body })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`)
    return value
  }
  const session = await request('POST', '', { capabilities: { alwaysMatch: capabilities } })
  return {
    version: session.capabilities.browserVersion,
    send(command, { id, ...parameters } = {}) {
      const [method, path] = ROUTES[command].replace(':id', String(id)).split(' ')
      return request(method, `/${session.sessionId}${path}`, parameters)
    },
    end: () => request('DELETE', `/${session.sessionId}`),
  }
}

/** A session with Firefox itself. Each message is its length in bytes, a colon, and JSON. */
export async function overMarionette(port: number): Promise<Session> {
  const socket = connect(port, '127.0.0.1')
  await once(socket, 'connect')
  const waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>()
  let unread = Buffer.alloc(0)
  let lastId = 0

  socket.on('data', (chunk) => {
    unread = Buffer.concat([unread, chunk])
    for (let colon; (colon = unread.indexOf(':')) > 0;) {
      const end = colon + 1 + Number(unread.toString('ascii', 0, colon))
      if (unread.length < end) return
      const message = JSON.parse(unread.toString('utf8', colon + 1, end))
      unread = unread.subarray(end)
      // The greeting is the one message that is not a reply.
      if (!Array.isArray(message)) continue
      const [, id, fault, result] = message
      if (fault) waiting.get(id)?.reject(new Error(`${fault.error}: ${fault.message}`))
      else waiting.get(id)?.resolve(result)
      waiting.delete(id)
    }
  })
  socket.on('error', (error) => waiting.forEach(({ reject }) => reject(error)))
  socket.on('close', () => waiting.forEach(({ reject }) => reject(new Error('Firefox has gone'))))

  function request<Result>(command: string, parameters = {}) {
    return new Promise<Result>((resolve, reject) => {
      if (socket.destroyed) throw new Error('Firefox has gone')
      const message = JSON.stringify([0, ++lastId, `WebDriver:${command}`, parameters])
      waiting.set(lastId, { resolve, reject })
      socket.write(`${Buffer.byteLength(message)}:${message}`)
    })
  }
  const session = await request<{ capabilities: { browserVersion: string } }>('NewSession')
  return {
    version: session.capabilities.browserVersion,
    send: async (command, parameters) =>
      (await request<{ value: unknown } | null>(command, parameters))?.value,
    end: () => request('DeleteSession').finally(() => socket.destroy()),
  }
}
