import type { Plugin } from 'vite'
import type { Manifest } from '../src/embed/contract.ts'
import { standalone } from './standalone.ts'

/** Writes embed.js, which stands alone, and embed.json, which tells it what to load. */
export function loaderAndManifest(): Plugin {
  return {
    name: 'embed-loader',
    async generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
      const entry = chunks.find(({ name, isEntry }) => isEntry && name === 'mount')?.fileName
      if (!entry) return this.error('The embedded calculator has no entry named "mount".')
      const files = new Set([entry])
      for (const file of files) {
        for (const name of chunks.find(({ fileName }) => fileName === file)?.imports ?? []) {
          files.add(name)
        }
      }
      const manifest: Manifest = { entry, files: [...files] }
      this.emitFile({ type: 'asset', fileName: 'embed.json', source: JSON.stringify(manifest) })

      const source = await standalone('src/embed/loader.ts')
      this.emitFile({ type: 'asset', fileName: 'embed.js', source })
    },
  }
}

/** zod keeps its settings on `globalThis`, which in an embed is the host's. */
export function privateZod(): Plugin {
  return {
    name: 'private-zod',
    transform: {
      filter: { id: /node_modules\/zod\//, code: 'globalThis.__zod' },
      handler: (code) => `const privateScope = {};${code.replaceAll('globalThis', 'privateScope')}`,
    },
  }
}
