import { cpus } from 'node:os'
import { benchEngine } from './engine.ts'
import { benchKeys } from './keys.ts'
import { benchMeter } from './meter.ts'
import { benchPage } from './page.ts'

const PARTS = { engine: benchEngine, meter: benchMeter, page: benchPage, keys: benchKeys }
const asked = process.argv.slice(2)

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`)
console.log('| What | Result | Target | Met |\n| --- | --- | --- | --- |')
for (const [name, run] of Object.entries(PARTS)) {
  if (asked.length > 0 && !asked.includes(name)) continue
  for (const { what, result, target, met } of await run()) {
    console.log(`| ${what} | ${result} | ${target} | ${target && (met ? 'yes' : 'no')} |`)
  }
}
