import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: { include: ['test/package/*.spec.ts'], testTimeout: 60_000 },
})
