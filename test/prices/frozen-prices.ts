import { existsSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { Plugin } from 'vite'

const read = (path: string) => JSON.parse(readFileSync(path, 'utf8'))
const listStarts = read(join(import.meta.dirname, 'list-starts.json'))

/** A file's twin in this folder, or a tariff with only the lists that `list-starts.json` names. */
function frozen(path: string) {
  const twin = join(import.meta.dirname, basename(path))
  if (existsSync(twin)) return read(twin)
  const starts = listStarts[basename(path, '.json')]
  if (!starts) return undefined
  const tariff = read(path)
  return {
    ...tariff,
    lists: tariff.lists.filter((list: { from: string }) => starts.includes(list.from)),
  }
}

/** Puts this folder's prices in place of the product's, so that new data moves no test's figures. */
export function frozenPrices(): Plugin {
  return {
    name: 'frozen-prices',
    load: {
      order: 'pre',
      handler(id) {
        const [, path, asAddress] =
          /^(.*\/src\/(?:pricing|tariffs)\/.*\.json)(\?url)?$/.exec(id) ?? []
        const source = path && JSON.stringify(frozen(path))
        if (!source || !asAddress) return source
        if (this.environment.mode !== 'build') return undefined
        const asset = this.emitFile({ type: 'asset', name: basename(path), source })
        return { code: `export default import.meta.ROLLUP_FILE_URL_${asset}`, moduleType: 'js' }
      },
    },
  }
}
