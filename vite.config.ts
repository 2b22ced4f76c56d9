import { defineConfig, mergeConfig } from 'vite'
import { headStart } from './build/head-start.ts'
import { shared, VIEWS } from './build/shared.ts'

export default defineConfig(
  mergeConfig(shared, {
    plugins: [headStart()],
    build: {
      modulePreload: { polyfill: false },
      rolldownOptions: {
        // A few files compress better, and need fewer round trips, than one for each shared part.
        output: {
          codeSplitting: {
            groups: [
              { name: 'opening', tags: ['$initial'], priority: 1 },
              { name: 'views', test: VIEWS },
            ],
          },
        },
      },
    },
  }),
)
