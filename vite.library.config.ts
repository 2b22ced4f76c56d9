import { mkdirSync, writeFileSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import { defineConfig, type Plugin } from 'vite'
import { tariffJsonSchema } from './src/pricing/tariff/json-schema.ts'

/** The schema lies in the site, so that a tariff file can name it by a web address too. */
const jsonSchema: Plugin = {
  name: 'tariff-json-schema',
  writeBundle() {
    const site = join(import.meta.dirname, 'dist/site')
    mkdirSync(site, { recursive: true })
    writeFileSync(join(site, 'tariff.schema.json'), JSON.stringify(tariffJsonSchema(), null, 2))
  },
}

export default defineConfig({
  publicDir: false,
  plugins: [jsonSchema],
  build: {
    outDir: 'dist/library',
    target: 'es2023',
    minify: false,
    lib: {
      entry: {
        index: 'src/index.ts',
        'meter/index': 'src/meter/index.ts',
        cli: 'src/apps/cli/main.ts',
      },
      formats: ['es'],
    },
    rolldownOptions: {
      external: (id) => /^[@a-z]/.test(id) && !id.startsWith('src/') && !isAbsolute(id),
    },
  },
})
