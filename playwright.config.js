import { defineConfig } from '@playwright/test'
import { browserPath } from './build/browser.js'

export default defineConfig({
  testDir: 'test/browser',
  fullyParallel: true,
  forbidOnly: true,
  // A test spends part of its time waiting, so three keep two cores busy.
  workers: 3,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: {
    launchOptions: { executablePath: browserPath() },
    locale: 'en-GB',
    actionTimeout: 15_000,
  },
})
