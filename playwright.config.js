import { defineConfig } from '@playwright/test'
import { browserPath } from './build/browser.js'

export default defineConfig({
  testDir: 'test/browser',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: {
    launchOptions: { executablePath: browserPath() },
    locale: 'en-GB',
    actionTimeout: 15_000,
  },
})
