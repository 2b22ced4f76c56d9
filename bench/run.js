import { execFileSync } from 'node:child_process'
import process from 'node:process'
import { build } from 'vite'

// Node 20 cannot run TypeScript, and the tariffs are gathered by the bundler.
const outDir = 'node_modules/.cache/taksa-bench'
await build({
  configFile: false,
  logLevel: 'error',
  publicDir: false,
  build: {
    ssr: 'bench/main.ts',
    outDir,
    rolldownOptions: { output: { entryFileNames: 'main.mjs' } },
  },
})
execFileSync(process.execPath, [`${outDir}/main.mjs`, ...process.argv.slice(2)], {
  stdio: 'inherit',
})
