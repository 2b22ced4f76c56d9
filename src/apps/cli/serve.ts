import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer, type Server } from 'node:http'
import { join } from 'node:path'
import sirv from 'sirv'
import { codeOf, CommandError } from './terminal.ts'

export const DEFAULT_PORT = 8080

const PORT_FAULTS: Record<string, string> = {
  EADDRINUSE: 'is in use',
  EACCES: 'needs rights that you do not have',
}

export function readPort(text = String(DEFAULT_PORT)): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text)
  throw new CommandError(`"${text}" is not a port. Give 1 to 65535, or 0 for any free one.`)
}

/** Serves a folder to this machine only. */
export async function serve(folder: string, port: number): Promise<Server> {
  if (!existsSync(join(folder, 'index.html'))) {
    throw new CommandError(`There is no built site in ${folder}. Run "npm run build" first.`)
  }
  // "dev" looks each file up when it is asked for, so the site can be rebuilt meanwhile.
  const files = sirv(folder, { dev: true, etag: true })
  const server = createServer((request, response) => {
    // A page on another origin needs this to load the embed's modules.
    response.setHeader('Access-Control-Allow-Origin', '*')
    response.setHeader('X-Content-Type-Options', 'nosniff')
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end()
      return
    }
    // sirv throws on a range that runs backwards, and no file here is large enough to need ranges.
    delete request.headers.range
    files(request, response)
  })
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening')
  } catch (error) {
    const reason = PORT_FAULTS[codeOf(error)] ?? `cannot be opened (${codeOf(error)})`
    throw new CommandError(`Port ${port} ${reason}. Choose another with --port.`)
  }
  return server
}
