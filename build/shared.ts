import react from '@vitejs/plugin-react'
import type { Plugin, UserConfig } from 'vite'

/** Tariffs and texts are fetched as they are, so their indentation would be downloaded too. */
function compactJson(): Plugin {
  return {
    name: 'compact-json',
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== 'asset' || !file.fileName.endsWith('.json')) continue
        file.source = JSON.stringify(JSON.parse(Buffer.from(file.source).toString()))
      }
    },
  }
}

/** What the builds of the site and of the embedded calculator have in common. */
export const shared: UserConfig = {
  // Relative addresses let the site run from any folder.
  base: './',
  plugins: [react({ jsxImportSource: '#whole-texts' }), compactJson()],
  worker: { format: 'es' },
  // A data: address would need an allowance in a host's content security policy.
  build: { outDir: 'dist/site', assetsInlineLimit: 0, reportCompressedSize: false },
}
