import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'

export const ROOT = join(import.meta.dirname, '../../..')
const BUILT_COMMAND = join(ROOT, 'dist/library/cli.js')

/** A folder outside the checkout, removed when the test file ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'taksa-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 60_000)
  const write = (name: string, content: string | Uint8Array): string => {
    writeFileSync(join(folder, name), content)
    return join(folder, name)
  }
  return { folder, write }
}

export function taksa(args: string[], cwd = ROOT) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BUILT_COMMAND, ...args], {
    cwd,
    encoding: 'utf8',
    timeout: 20_000,
  })
  return { status, stdout, stderr }
}
