import { build, runnerImport } from 'vite'

// The site that the browser tests open: the product's code on the frozen prices.
const { module } = await runnerImport('./test/prices/frozen-prices.ts')
for (const configFile of ['vite.config.ts', 'vite.embed.config.ts']) {
  const plugins = [module.frozenPrices()]
  await build({ configFile, plugins, logLevel: 'error', build: { outDir: 'test-site' } })
}
