import { withoutVat } from '../../src/pricing/vat.ts'
import { TOWNS } from '../../src/tariffs/towns.ts'
import { Pick } from '../../src/ui/kit/controls.tsx'
import { percentChange, signedPercent } from './change.ts'
import { LEFT_OUT } from './heat-left-out.ts'
import type { HeatPrices, TownPrice } from './heat-prices.ts'
import type { Update } from './types.ts'

const A_FIFTH = 20

function describe(town: TownPrice | undefined): string {
  if (!town) return 'not listed'
  const price = town.mean ? `${town.mean} €/MWh` : 'no price'
  return `${town.seller}, ${price}${town.fixedShare ? `, ${town.fixedShare} % fixed` : ''}`
}

function warningFor(id: string, ours: HeatPrices, theirs: HeatPrices): string | undefined {
  const old = ours.towns[id]
  const fresh = theirs.towns[id]
  if (!fresh) return 'is no longer in the statistics, and was removed'
  if (!old) return `is new: ${describe(fresh)}`
  if (!fresh.mean) return old.mean && 'no longer has a price'
  if (!old.mean) {
    const leftOut = LEFT_OUT.findLast(({ town }) => town === id)
    const history = leftOut ? `. We left out ${leftOut.year}, since ${leftOut.reason}` : ''
    return `now has a price, ${fresh.mean} €/MWh${history}`
  }
  // Without VAT, so that a change of rate does not count as the town's own move.
  const percent = percentChange(
    withoutVat(old.mean, ours.includesVat),
    withoutVat(fresh.mean, theirs.includesVat),
  )
  if (percent.abs().toDecimalPlaces(6).lte(A_FIFTH)) return undefined
  return `moved by over a fifth: ${old.mean} → ${fresh.mean} €/MWh (${signedPercent(percent)})`
}

export function heatChanges(
  ours: HeatPrices,
  theirs: HeatPrices,
): Pick<Update, 'changes' | 'warnings'> {
  const changes: string[] = []
  const warnings: string[] = []
  if (ours.year !== theirs.year) changes.push(`Year: ${ours.year} → ${theirs.year}`)
  if (ours.includesVat !== theirs.includesVat) {
    changes.push(`VAT: ${ours.includesVat} → ${theirs.includesVat} %`)
  }
  for (const id of Object.keys({ ...ours.towns, ...theirs.towns }).sort()) {
    const name = TOWNS.get(id)?.name.fi ?? id
    const before = describe(ours.towns[id])
    const after = describe(theirs.towns[id])
    if (before !== after) changes.push(`${name}: ${before} → ${after}`)
    const warning = warningFor(id, ours, theirs)
    if (warning) warnings.push(`${name} ${warning}.`)
  }
  return { changes, warnings }
}
