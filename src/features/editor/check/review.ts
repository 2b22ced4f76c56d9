import type { Month } from '../../../common/month.ts'
import type { TariffIssue } from '../../../pricing/errors.ts'
import { prepare } from '../../../pricing/prepared.ts'
import type { Tariff } from '../../../pricing/tariff/types.ts'
import { newestStart } from '../type-bills.ts'
import { billWarnings } from './bills.ts'
import { formulaWarnings } from './charges.ts'
import { dateWarnings, notes, staleWarnings } from './dates.ts'
import { exampleFaults } from './examples.ts'
import { priceWarnings } from './prices.ts'
import { tableWarnings } from './tables.ts'
import { trialFaults } from './trials.ts'
import type { Warning } from './warning.ts'

export interface Review {
  /** What cannot be priced, or is not what the file's own examples say. */
  faults: TariffIssue[]
  warnings: Warning[]
  notes: Warning[]
}

const MOST_WARNINGS = 30

/** Tests a parsed tariff for sense. The editor and `taksa check` both show this. */
export function review(tariff: Tariff, today: Month): Review {
  const prepared = prepare(tariff)
  const dates = [...dateWarnings(prepared, today)]
  const isMisdated = dates.some(({ code }) => code === 'farFuture')
  const all = [
    ...dates,
    ...formulaWarnings(prepared),
    ...priceWarnings(prepared),
    ...tableWarnings(prepared),
    ...staleWarnings(prepared),
    // The price index would carry the typical bill to that far year.
    ...(isMisdated ? [] : billWarnings(tariff, newestStart(tariff, today))),
  ]
  const distinct = new Map(
    all.map((each) => [JSON.stringify([each.code, each.path, each.texts]), each]),
  )
  return {
    faults: [...trialFaults(tariff), ...exampleFaults(tariff)],
    warnings: [...distinct.values()].slice(0, MOST_WARNINGS),
    notes: [...notes(prepared, today)],
  }
}
