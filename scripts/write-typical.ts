import { writeFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { SERVICES } from '../src/home/home.ts'
import { realLists } from './type-bills.ts'
import { typicalTariff } from './typical.ts'

for (const service of SERVICES) {
  const tariff = typicalTariff(service, realLists(service))
  const filepath = `src/tariffs/files/${tariff.id}.json`
  const options = { ...(await resolveConfig(filepath)), filepath }
  writeFileSync(filepath, await format(JSON.stringify(tariff), options))
  console.log(`Wrote ${filepath}`)
}
