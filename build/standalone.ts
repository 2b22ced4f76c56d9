import { readFile } from 'node:fs/promises'
import { minify, transformWithOxc } from 'vite'

/**
 * Compiles a file that imports nothing, without the helpers that the bundler would add to it.
 * It runs as a module or as a classic script, and leaves no global.
 */
export async function standalone(path: string): Promise<string> {
  const { code } = await transformWithOxc(await readFile(path, 'utf8'), path, { target: 'es2022' })
  const body = code.replace('export {};', '')
  return (await minify(path, `(() => {'use strict';\n${body}\n})()`)).code
}
