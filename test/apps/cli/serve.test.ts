import { mkdirSync } from 'node:fs'
import { get, type IncomingMessage, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { serve } from '../../../src/apps/cli/serve.ts'
import { scratch } from './run.ts'

const { folder, write } = scratch()
const site = join(folder, 'site')
let server: Server
let address: AddressInfo
const ask = (path: string, init?: RequestInit) =>
  fetch(`http://127.0.0.1:${address.port}${path}`, init)

beforeAll(async () => {
  mkdirSync(site)
  write('site/index.html', '<title>Front</title>')
  write('site/embed.js', 'export {}')
  write('outside.txt', 'not of the site')
  server = await serve(site, 0)
  address = server.address() as AddressInfo
})

afterAll(() => void server.close())

test('it listens on the loopback address only', () => {
  expect(address.address).toBe('127.0.0.1')
})

test('the front page is served, whatever its query', async () => {
  expect(await (await ask('/?lang=fi')).text()).toBe('<title>Front</title>')
})

test('a module can be loaded from another origin', async () => {
  const { headers } = await ask('/embed.js')
  expect(headers.get('content-type')).toBe('text/javascript')
  expect(headers.get('access-control-allow-origin')).toBe('*')
})

test.each(['/absent.js', '/../outside.txt', '/%2e%2e/outside.txt', '/%', '/%00'])(
  '%s is not found',
  async (path) => {
    // fetch would tidy the path before sending it.
    const response = await new Promise<IncomingMessage>((resolve) =>
      get({ host: '127.0.0.1', port: address.port, path }, resolve),
    )
    expect(response.resume().statusCode).toBe(404)
  },
)

test('a range that runs backwards gets the whole file', async () => {
  const response = await ask('/embed.js', { headers: { Range: 'bytes=5-2' } })
  expect(await response.text()).toBe('export {}')
})

test('only reading is allowed', async () => {
  expect((await ask('/', { method: 'POST' })).status).toBe(405)
})

test('a busy port is named, with the way out', async () => {
  await expect(serve(site, address.port)).rejects.toThrow(
    `Port ${address.port} is in use. Choose another with --port.`,
  )
})

test('a site that is not built is named', async () => {
  await expect(serve(folder, 0)).rejects.toThrow('Run "npm run build" first')
})
