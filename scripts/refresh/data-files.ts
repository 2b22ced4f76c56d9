import { readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import type { z } from 'zod'
import type { Update } from './types.ts'
import { parseJson, reasonOf, Unexpected } from './unexpected.ts'

export async function readDataFile<T>(
  root: string,
  path: string,
  schema: z.ZodType<T>,
): Promise<T> {
  const describe = (fault: string): string =>
    `Our own ${path} cannot be read (${fault}). Restore it from git.`
  const text = await readFile(join(root, path), 'utf8').catch((error: unknown) => {
    throw new Unexpected(describe(reasonOf(error)))
  })
  return parseJson(text, schema, describe)
}

/** Writes drafts first and then renames them, so that a full disk leaves every file as it was. */
export async function writeDataFiles(root: string, updates: readonly Update[]): Promise<void> {
  const drafted: string[] = []
  try {
    for (const { path, data } of updates) {
      const filepath = join(root, path)
      const options = { ...(await resolveConfig(filepath)), filepath }
      drafted.push(filepath)
      await writeFile(`${filepath}.draft`, await format(JSON.stringify(data), options))
    }
  } catch (error) {
    await Promise.allSettled(drafted.map((filepath) => rm(`${filepath}.draft`)))
    throw new Unexpected(`Could not write (${reasonOf(error)}). Check the disk and its rights.`)
  }
  for (const filepath of drafted) await rename(`${filepath}.draft`, filepath)
}
