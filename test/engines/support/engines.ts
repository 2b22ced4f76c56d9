import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { vi } from 'vitest'
import { overHttp, overMarionette, type Session } from './webdriver.ts'

const STARTING = { timeout: 30_000, interval: 100 }

function find(debianPackage: string, ...names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const path = names.flatMap((name) => folders.map((each) => join(each, name))).find(existsSync)
  if (!path) throw new Error(`${names[0]} is not on the PATH. On Debian, install ${debianPackage}.`)
  return path
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** A temporary home folder, and the programs that run in it. */
export async function createHome() {
  const folder = await mkdtemp(join(tmpdir(), 'taksa-engine-'))
  const children: ChildProcess[] = []
  return {
    folder,
    run(program: string, words: string[], { env, ...options }: SpawnOptions = {}) {
      const child = spawn(program, words, {
        stdio: 'ignore',
        env: { PATH: process.env.PATH, HOME: folder, LANG: 'C.UTF-8', ...env },
        ...options,
      })
      children.unshift(child)
      return child
    },
    async remove() {
      for (const child of children) if (child.kill()) await once(child, 'exit')
      await rm(folder, { recursive: true, force: true, maxRetries: 5 })
    },
  }
}

type Home = Awaited<ReturnType<typeof createHome>>

async function startFirefox({ folder, run }: Home) {
  const firefox = find('firefox-esr', 'firefox-esr', 'firefox')
  // With port 0, Firefox takes a free one and names it in a file.
  await writeFile(join(folder, 'user.js'), 'user_pref("marionette.port", 0);\n')
  run(firefox, ['--headless', '--marionette', '--no-remote', '--profile', folder])
  const port = await vi.waitUntil(
    () => readFile(join(folder, 'MarionetteActivePort'), 'utf8').then(Number, () => 0),
    STARTING,
  )
  return overMarionette(port)
}

/** WebKitGTK has no headless mode, so it gets a display of its own. */
async function startWebKit({ run }: Home) {
  const driver = find('webkit2gtk-driver', 'WebKitWebDriver')
  const xvfb = run(find('xvfb', 'Xvfb'), ['-displayfd', '1', '-screen', '0', '1400x1100x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  const [display] = await once(xvfb.stdout!, 'data')
  const port = await freePort()
  run(driver, [`--port=${port}`], { env: { DISPLAY: `:${Number(String(display))}` } })
  await vi.waitFor(() => fetch(`http://127.0.0.1:${port}/status`), STARTING)
  return overHttp(port, {})
}

export const ENGINES: Record<string, (home: Home) => Promise<Session>> = {
  Firefox: startFirefox,
  WebKit: startWebKit,
}
