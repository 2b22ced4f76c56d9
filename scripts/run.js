import process from 'node:process'
import { runnerImport } from 'vite'

// Node 20 cannot run TypeScript, and the tariffs are gathered by the bundler.
await runnerImport(`./scripts/${process.argv[2]}.ts`)
