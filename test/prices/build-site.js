import process from 'node:process'
import { build, runnerImport } from 'vite'

// `runnerImport` would otherwise set it to development, and the build would follow.
process.env.NODE_ENV = 'production'

// The site that the browser tests open: the product's code on the frozen prices.
const { module } = await runnerImport('./test/prices/frozen-prices.ts')
for (const configFile of ['vite.config.ts', 'vite.embed.config.ts']) {
  const plugins = [module.frozenPrices()]
  await build({ configFile, plugins, logLevel: 'error', build: { outDir: 'test-site' } })
}
