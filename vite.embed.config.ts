import { resolve } from 'node:path'
import { defineConfig, mergeConfig } from 'vite'
import { loaderAndManifest } from './build/embed-plugins.ts'
import { shared } from './build/shared.ts'

export default defineConfig(
  mergeConfig(shared, {
    plugins: [loaderAndManifest()],
    publicDir: false,
    build: {
      emptyOutDir: false,
      license: { fileName: 'licenses/embed.txt' },
      // Preloading would add links to the host's head.
      modulePreload: false,
      rolldownOptions: {
        input: { mount: 'src/apps/embed/mount.tsx', frame: 'embed.html', reader: 'reader.html' },
        preserveEntrySignatures: 'allow-extension',
        transform: {
          inject: { globalThis: [resolve('src/apps/embed/private-scope.ts'), 'privateScope'] },
        },
      },
    },
  }),
)
