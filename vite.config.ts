import { defineConfig, mergeConfig } from 'vite'
import { headStart } from './build/head-start.ts'
import { partsInPage } from './build/part-files.ts'
import { shared } from './build/shared.ts'

export default defineConfig(
  mergeConfig(shared, {
    plugins: [headStart(), partsInPage()],
    // A part's files are fetched before it is imported, so links that preload them would add nothing.
    build: { modulePreload: false, target: 'es2023' },
  }),
)
