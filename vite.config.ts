import { defineConfig, mergeConfig } from 'vite'
import { shared } from './build/shared.ts'

export default defineConfig(
  mergeConfig(shared, {
    // Vite asks for a lazy view's stylesheet only once, so one that failed would stay missing.
    build: { cssCodeSplit: false, target: 'es2023' },
  }),
)
