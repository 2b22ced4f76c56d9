import { defineConfig, mergeConfig } from 'vite'
import { shared } from './build/shared.ts'

export default defineConfig(
  mergeConfig(shared, {
    build: {
      modulePreload: { polyfill: false },
      rolldownOptions: {
        // One file for the first view compresses better than the many that it shares code with.
        output: { codeSplitting: { groups: [{ name: 'opening', tags: ['$initial'] }] } },
      },
    },
  }),
)
