import { defineConfig } from 'vitest/config'
import { frozenPrices } from './test/prices/frozen-prices.ts'

const DATA_TESTS = ['test/{data,tariffs}/**/*.test.ts']

export default defineConfig({
  test: {
    testTimeout: 30_000,
    // Loading the modules anew for each file took longer than the tests themselves.
    isolate: false,
    // Each project has its own workers, and the default would leave one of two cores idle.
    maxWorkers: '100%',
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
