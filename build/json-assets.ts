import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { type Plugin, runnerImport } from 'vite'
import type { Tariff, Text } from '../src/pricing/tariff/types.ts'
import type * as Glossary from './glossary.ts'

// It runs the pricing code, whose JSON imports Node cannot load by itself.
const { module } = await runnerImport<typeof Glossary>(join(import.meta.dirname, 'glossary.ts'))
const { composedTexts, glossaryOf, textsIn, withoutSwedish } = module

const TARIFF_FOLDER = 'src/tariffs/files'
/** The files with texts that are bundled into the code. */
const BUNDLED = ['src/pricing/price-index.json', 'src/pricing/texts.json']

function read<Content extends object>(path: string): Content {
  return JSON.parse(readFileSync(path, 'utf8')) as Content
}

/** The built-in texts that a locale file carries the Swedish of. The opening view shows only names. */
function textsFor(file: string): Text[] | undefined {
  if (file !== 'sv.json' && file !== 'sv.opening.json') return undefined
  const tariffs = readdirSync(TARIFF_FOLDER).map((name) => read<Tariff>(join(TARIFF_FOLDER, name)))
  if (file === 'sv.opening.json') return tariffs.map(({ name }) => name)
  return [...textsIn([tariffs, BUNDLED.map(read)]), ...tariffs.flatMap(composedTexts)]
}

/**
 * Writes the tariffs and the locales as they are fetched: without indentation, and with the Swedish
 * of the built-in texts moved into the Swedish locale, so that no other language downloads it.
 * That is done on loading, so that a file's hash is that of what it holds in the end.
 */
export function jsonAssets(): Plugin {
  return {
    name: 'json-assets',
    apply: 'build',
    enforce: 'pre',
    load(id) {
      if (BUNDLED.some((path) => id.endsWith(path))) return withoutSwedish(read(id))
      if (!id.endsWith('.json?url')) return undefined
      const path = id.slice(0, -'?url'.length)
      const name = basename(path)
      const texts = textsFor(name)
      const source = withoutSwedish({ ...read(path), glossary: texts && glossaryOf(texts) })
      const asset = this.emitFile({ type: 'asset', name, source })
      return { code: `export default import.meta.ROLLUP_FILE_URL_${asset}`, moduleType: 'js' }
    },
  }
}
