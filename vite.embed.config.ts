import { defineConfig, mergeConfig } from 'vite'
import { loaderAndManifest, privateZod } from './build/embed-plugins.ts'
import { shared, VIEWS } from './build/shared.ts'

export default defineConfig(
  mergeConfig(shared, {
    plugins: [privateZod(), loaderAndManifest()],
    publicDir: false,
    build: {
      emptyOutDir: false,
      // Preloading would add links to the host's head.
      modulePreload: false,
      rolldownOptions: {
        input: { mount: 'src/embed/mount.tsx', frame: 'embed.html', reader: 'reader.html' },
        preserveEntrySignatures: 'allow-extension',
        // Any view may be the first, so all come with the files that the loader can fetch again.
        output: { codeSplitting: { groups: [{ name: 'views', test: VIEWS }] } },
      },
    },
  }),
)
