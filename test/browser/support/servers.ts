import { readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import { gzipSync } from 'node:zlib'

/** Not the root, since the site must work from any folder. */
const MOUNT = '/some/folder/'

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
}

async function listen(listener: RequestListener) {
  const server = createServer(listener)
  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done))
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { origin, close: () => void server.close().closeAllConnections() }
}

/** The headers that the site's own `_headers` file gives to a path. */
function shippedHeaders(folder: string, path: string) {
  const headers = {}
  let applies = false
  for (const line of readFileSync(join(folder, '_headers'), 'utf8').split('\n')) {
    if (line.startsWith('/')) {
      applies = line.endsWith('*') ? path.startsWith(line.slice(0, -1)) : path === line
    }
    const [, name, value] = /^\s+([\w-]+): (.*)$/.exec(line) ?? []
    if (applies && name) headers[name] = value
  }
  return headers
}

/** A built site as a CDN serves it: gzipped, with its shipped headers and no rewrites. */
export async function serveSite(folder = 'test-site') {
  const zipped = new Map<string, Buffer>()
  const server = await listen(async (request, response) => {
    const { pathname } = new URL(request.url!, 'http://site')
    const path = pathname.slice(MOUNT.length - 1)
    const file = join(folder, path === '/' ? 'index.html' : path)
    try {
      if (!pathname.startsWith(MOUNT)) throw new Error('Outside the site')
      if (!zipped.has(file)) zipped.set(file, gzipSync(await readFile(file)))
      const headers = { 'Content-Type': TYPES[extname(file)], 'Content-Encoding': 'gzip' }
      response.writeHead(200, { ...shippedHeaders(folder, path), ...headers }).end(zipped.get(file))
    } catch {
      response.writeHead(404).end()
    }
  })
  return { ...server, url: server.origin + MOUNT }
}

/** A utility's site on another origin, which allows nothing inline. Tests fill in `files`. */
export async function serveHost(cdn: string) {
  const files = new Map<string, string>()
  const server = await listen((request, response) => {
    const body = files.get(request.url!)
    if (body === undefined) return void response.writeHead(404).end()
    response.writeHead(200, {
      'Content-Type': TYPES[extname(request.url!)],
      'Content-Security-Policy': `default-src 'self' ${cdn}`,
      'Cache-Control': 'no-store',
    })
    response.end(body)
  })
  return { ...server, files }
}
