import { defineConfig, mergeConfig } from 'vite'
import { shared } from './build/shared.ts'

/** The views that load once the first total shows. Charts, files and CSV load when needed. */
const LATER =
  /src\/(ui|answers|scenario)\/(?!charts\/(drawings|parts)|meter\/|metered|csv|styles)|site\/Notices/

export default defineConfig(
  mergeConfig(shared, {
    build: {
      modulePreload: { polyfill: false },
      rolldownOptions: {
        // A few files compress better, and need fewer round trips, than one for each shared part.
        output: {
          codeSplitting: {
            groups: [
              { name: 'opening', tags: ['$initial'], priority: 1 },
              { name: 'views', test: LATER },
            ],
          },
        },
      },
    },
  }),
)
