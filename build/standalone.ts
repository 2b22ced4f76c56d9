import { readFile } from 'node:fs/promises'
import { minify, transformWithOxc } from 'vite'

/** Compiles a file that imports nothing, without the helpers that the bundler would add to it. */
export async function standalone(path: string): Promise<string> {
  const { code } = await transformWithOxc(await readFile(path, 'utf8'), path, { target: 'es2022' })
  return (await minify(path, code, { module: true })).code
}
