import { sense } from '../../../locales/en/editor.json'
import { blanksOf, type Warning, type Writer } from '../../features/editor/check/warning.ts'
import { newestStart, typeBills } from '../../features/editor/type-bills.ts'
import type { Month } from '../../common/month.ts'
import type { Tariff } from '../../pricing/tariff/types.ts'
import { USAGE_UNITS } from '../../pricing/units.ts'

const AS_IN_THE_FILE: Writer = { text: ({ en }) => en, number: String, month: String, unit: String }
const NAMES = { detached: 'House', terraced: 'Terrace', flats: 'Block' }

export function warningText(warning: Warning): string {
  const blanks = blanksOf(warning, AS_IN_THE_FILE)
  return sense[warning.code].replace(/\{\{(\w+)\}\}/g, (_, name: string) => blanks[name] ?? '')
}

/** The type buildings' bills with VAT, to hold against the utility's own examples. */
export function billLines(tariff: Tariff, today: Month): string[] {
  const from = newestStart(tariff, today)
  return typeBills(tariff, from).flatMap(({ type, year, yearBefore, connection }) => {
    const amounts = [
      year && `${year} € a year from ${from}`,
      yearBefore && `${yearBefore} € the year before`,
      connection && `${connection} € to connect`,
    ].filter(Boolean)
    const building = `${NAMES[type.building]}, ${type.usage} ${USAGE_UNITS[tariff.service]}`
    return amounts.length > 0 ? `${building}: ${amounts.join(', ')}, with VAT` : []
  })
}
