import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished } from 'vitest'
import { refresh } from '../../scripts/refresh/refresh.ts'
import type { Context } from '../../scripts/refresh/types.ts'
import { Unexpected } from '../../scripts/refresh/unexpected.ts'

export const INDEX = 'src/pricing/price-index.json'
export const TOWNS = 'src/tariffs/town-heat-prices.json'
export const DAYS = 'src/home/usage/degree-days.json'

export const year = (...months: (number | null)[]) =>
  Array.from({ length: 12 }, (_, at) => months[at] ?? null)

const source = { url: 'https://example.org/' }
const DATA = {
  [INDEX]: {
    source,
    lastMonth: '2025-06',
    water: { 2024: '94.75', 2025: '99.00' },
    heat: { 2024: '100.40', 2025: '100.00' },
  },
  [TOWNS]: {
    ...source,
    year: 2025,
    includesVat: '25.5',
    towns: {
      akaa: { seller: 'Loimua', mean: '110.00', fixedShare: '21.0' },
      espoo: { seller: 'Fortum' },
      forssa: { seller: 'Nevel', mean: '120.00' },
      kerava: { seller: 'Keravan Energia', mean: '100.00', fixedShare: '16.8' },
      oulu: { seller: 'Oulun Energia' },
    },
  },
  [DAYS]: {
    source,
    published: { Vantaa: { 2026: year(680) } },
    derived: { Vantaa: { 2026: year(null, 645, 590) } },
  },
}

/** A project of a few figures in a temporary folder, which knows no real publisher. */
export function project(overrides: Partial<Context> = {}) {
  const root = mkdtempSync(join(tmpdir(), 'taksa-refresh-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const context: Context = {
    root,
    typedIn: join(root, 'downloads'),
    now: '2027-11',
    publishers: { index: 'unset', heat: 'unset', 'degree-days': 'unset' },
    timeoutMs: 10_000,
    ...overrides,
  }
  const write = (path: string, content: string | Buffer): void => {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), content)
  }
  const read = (path: string): string => readFileSync(join(root, path), 'utf8')
  const state = () => [readdirSync(root, { recursive: true }), Object.keys(DATA).map(read)]
  write('.prettierrc', '{ "printWidth": 100 }')
  for (const [path, data] of Object.entries(DATA)) write(path, JSON.stringify(data))

  return {
    write,
    read,
    json: (path: string) => JSON.parse(read(path)),
    run: (args: string[]) => refresh(args, context),
    /** Saves a download, and gives the flags that refresh its source alone from it. */
    from(source: string, name: string, content: string | Buffer): string[] {
      write(`downloads/${name}`, content)
      return ['--only', source, `--${source}`, name]
    },
    /** The message of a refresh that must stop and leave every file as it was. */
    async refusal(args: string[]): Promise<string> {
      const before = state()
      const error = await refresh(args, context).catch((thrown) => thrown)
      expect(error).toBeInstanceOf(Unexpected)
      expect(state()).toEqual(before)
      return error.message
    },
  }
}

/** Routes are such as "GET /page". A number is a status, and null never answers. */
export async function serve(routes: Record<string, string | Buffer | number | null>) {
  const requests: { route: string; body: string }[] = []
  const server = createServer(async (request, response) => {
    const route = `${request.method} ${request.url}`
    requests.push({ route, body: await text(request) })
    const answer = route in routes ? routes[route] : 404
    if (typeof answer === 'number') response.writeHead(answer).end()
    else if (answer !== null) response.end(answer)
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return { address: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests }
}
