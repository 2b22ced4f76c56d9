import { defineConfig } from 'vitest/config'
import { frozenPrices } from './test/prices/frozen-prices.ts'

const DATA_TESTS = ['test/{data,tariffs}/**/*.test.ts']

export default defineConfig({
  test: {
    testTimeout: 30_000,
    projects: [
      { extends: true, test: { name: 'data', include: DATA_TESTS } },
      {
        extends: true,
        plugins: [frozenPrices()],
        test: { name: 'core', include: ['test/**/*.test.ts'], exclude: DATA_TESTS },
      },
      {
        extends: true,
        plugins: [frozenPrices()],
        test: {
          name: 'forms',
          include: ['test/**/*.test.tsx'],
          environment: 'jsdom',
          setupFiles: ['test/ui/setup.ts'],
        },
      },
    ],
  },
})
