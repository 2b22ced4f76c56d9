import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { beforeAll, describe, expect, test } from 'vitest'
import { ROOT, scratch } from '../apps/cli/run.ts'
import { blocksIn, page } from './documents.ts'

const { folder } = scratch()
const INSTALL_TIMEOUT = 600_000
const GENERATED = ['.git', 'node_modules', 'dist', 'test-site', 'test-results', 'playwright-report']

// Vitest sets NODE_ENV, which would turn the nested build into a development one.
const { NODE_ENV, ...env } = process.env

async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const shell = process.platform === 'win32' && command === 'npm'
  try {
    return (await promisify(execFile)(command, args, { cwd, env, shell })).stdout
  } catch (error) {
    throw new Error(`${error}\n${(error as { stdout?: string }).stdout}`, { cause: error })
  }
}

/** The working tree, with its uncommitted changes, so that no build disturbs the other tests. */
function copyOfCheckout(name: string, ...alsoCopied: string[]): string {
  const copy = join(folder, name)
  const entries = readdirSync(ROOT).filter((entry) => !GENERATED.includes(entry))
  for (const entry of [...entries, ...alsoCopied]) {
    cpSync(join(ROOT, entry), join(copy, entry), { recursive: true })
  }
  return copy
}

async function tarball(): Promise<string> {
  const copy = copyOfCheckout('packed', 'dist')
  // npm 10 runs "prepare" in spite of --ignore-scripts, and then needs the build's tools.
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction')
  await run(copy, 'npm', 'pack', '--ignore-scripts', '--silent')
  return join(
    copy,
    readdirSync(copy).find((name) => name.endsWith('.tgz'))!,
  )
}

async function gitUrl(): Promise<string> {
  const copy = copyOfCheckout('repository')
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false']
  await run(copy, 'git', 'init', '--quiet')
  await run(copy, 'git', 'add', '--all')
  await run(copy, 'git', ...settings.flatMap((each) => ['-c', each]), 'commit', '-qm', 'Copy')
  return `git+${pathToFileURL(copy)}`
}

const TYPED_PROGRAM = `
import { estimate, type Estimate, InputError, parseTariff, type Tariff, tariffs } from 'taksa'
import { readMeterFile } from 'taksa/meter'

const tariff: Tariff = parseTariff(tariffs['oulu-heat'])
const { months } = await readMeterFile(new Uint8Array())
const bill: Estimate = estimate(tariff, { from: '2025-01', usage: months.map((each) => each.usage) })
export const fields: string[] = new InputError([]).issues.map((issue) => issue.field)

// Each of these would pass if a type had fallen back to any.
// @ts-expect-error
export const gross: number = bill.gross
// @ts-expect-error
export const service: number = tariff.service
// @ts-expect-error
export const complete: number = months[0].complete
`

const METER_PROGRAM = `
import { createRequire } from 'node:module'
import { readMeterFile } from 'taksa/meter'

const csv = 'Kuukausi;Energia (kWh)\\n2025-01;2800\\n2025-02;2600\\n2025-03;2300\\n'
const { unit, months } = await readMeterFile(new TextEncoder().encode(csv))
const { title } = createRequire(import.meta.url)('taksa/tariff.schema.json')
console.log(JSON.stringify([unit, months.map(({ usage }) => Number(usage)), title]))
`

describe.each([
  ['npm pack', tarball],
  ['a git URL', gitUrl],
])('installed from %s', (_, makeSource) => {
  const project = join(folder, `${makeSource.name}-user`)
  const node = (...args: string[]) => run(project, process.execPath, ...args)
  const write = (name: string, content: string) => writeFileSync(join(project, name), content)

  beforeAll(async () => {
    mkdirSync(project)
    write('package.json', JSON.stringify({ private: true, type: 'module' }))
    const flags = ['--prefer-offline', '--no-audit', '--no-fund']
    await run(project, 'npm', 'install', ...flags, await makeSource())
  }, INSTALL_TIMEOUT)

  test('the examples in docs/api.md give what their comments say', async () => {
    const examples = blocksIn(page('api.md'), 'js')
    expect(examples).toHaveLength(5)
    for (const example of examples) {
      const shown = /^(.+) \/\/ '(.+)'$/gm
      write('example.js', example.replace(shown, 'console.log($1)'))
      const expected = [...example.matchAll(shown)].map((match) => match[2])
      expect((await node('example.js')).trim().split('\n')).toEqual(expected)
    }
  })

  test('taksa/meter and the JSON Schema can be imported', async () => {
    write('meter.js', METER_PROGRAM)
    expect(JSON.parse(await node('meter.js'))).toEqual([
      'MWh',
      [2.8, 2.6, 2.3],
      'Taksa tariff file',
    ])
  })

  test.each([
    ['node16', 'node16'],
    ['esnext', 'bundler'],
  ])('its types hold with module %s and resolution %s', async (module, moduleResolution) => {
    write('typed.ts', TYPED_PROGRAM)
    const checks = { strict: true, noEmit: true, skipDefaultLibCheck: true, types: [] }
    const compilerOptions = { ...checks, module, moduleResolution, target: 'es2022' }
    write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['typed.ts'] }))
    expect(await node(join(ROOT, 'node_modules/typescript/bin/tsc'))).toBe('')
  })

  test('taksa check runs by its name', async () => {
    const file = join(ROOT, 'test/tariffs/frozen/version-1.json')
    const output = await run(project, 'npm', 'exec', '--no', '--', 'taksa', 'check', file)
    expect(output).toContain('OK, 6 examples passed')
  })

  test('taksa serve serves the page, its script and the embed', async () => {
    const command = join(project, 'node_modules/taksa/dist/library/cli.js')
    const server = spawn(process.execPath, [command, 'serve', '--port', '0'], {
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    try {
      const output = createInterface(server.stdout)
      const [line] = await Promise.race([once(output, 'line'), once(output, 'close')])
      expect(line).toContain('http://localhost:')
      const address = /http:\S+/.exec(line)![0]
      const html = await (await fetch(address)).text()
      const script = /<script[^>]* src="([^"]+)"/.exec(html)![1]!
      for (const path of [script, 'embed.js', 'tariff.schema.json']) {
        expect((await fetch(new URL(path, address))).status).toBe(200)
      }
    } finally {
      server.kill()
    }
  })
})
