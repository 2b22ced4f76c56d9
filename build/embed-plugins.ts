import type { Plugin } from 'vite'
import type { Manifest } from '../src/ui/embedding/contract.ts'
import { filesOf, lazyChunkFiles } from './chunk-files.ts'
import { standalone } from './standalone.ts'

/** Writes embed.js, which stands alone, and the files that tell it where it is and what to load. */
export function loaderAndManifest(): Plugin {
  return {
    name: 'embed-loader',
    async generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
      const entry = chunks.find(({ name, isEntry }) => isEntry && name === 'mount')
      if (!entry) return this.error('The embedded calculator has no entry named "mount".')
      const manifest: Manifest = {
        entry: entry.fileName,
        files: filesOf(entry, bundle),
        parts: lazyChunkFiles(entry, bundle),
      }
      this.emitFile({ type: 'asset', fileName: 'embed.json', source: JSON.stringify(manifest) })

      const source = await standalone('src/apps/embed/loader.ts')
      this.emitFile({ type: 'asset', fileName: 'embed.js', source })
      const own = 'export default import.meta.url'
      this.emitFile({ type: 'asset', fileName: 'embed-base.js', source: own })
    },
  }
}
