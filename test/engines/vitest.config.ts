import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/engines/*.spec.ts'],
    reporters: 'verbose',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
  },
})
