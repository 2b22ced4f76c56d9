import type { Month } from '../common/month.ts'
import type { PriceList, Tariff } from '../pricing/tariff/types.ts'
import { pastedPrices } from '../pricing/texts.json'
import { vatRate } from '../pricing/vat.ts'
import type { Publication } from './scenario.ts'

/** Twelve monthly prices that a utility gives out together, some confirmed and the rest forecast. */
export interface Published {
  list: PriceList
  name: string
  confirmed: string[]
  forecast: string[]
}

const PASTED = { title: pastedPrices }

/** Newest first. */
export function publicationsOf(tariff: Tariff): Published[] {
  const found = (tariff.lists ?? []).flatMap((list) =>
    Object.entries(list.prices ?? {}).flatMap(([name, price]) =>
      typeof price === 'object' && price.confirmed
        ? [{ list, name, confirmed: price.confirmed, forecast: price.forecast ?? [] }]
        : [],
    ),
  )
  const start = ({ list }: Published): Month => list.from
  return found.sort((a, b) => start(a).localeCompare(start(b))).reverse()
}

// A tariff is prepared once for each object, so the same publication must give the same object.
const latest = new WeakMap<Tariff, { stamp: string; extended: Tariff }>()

export function withPublication(tariff: Tariff, pasted: Publication | null | undefined): Tariff {
  const [newest, ...older] = pasted ? publicationsOf(tariff) : []
  // An earlier one would move the tariff's start back to months for which it has no fees.
  if (!pasted || !newest || pasted.from < (older.at(-1) ?? newest).list.from) return tariff
  const stamp = JSON.stringify(pasted)
  const known = latest.get(tariff)
  if (known?.stamp === stamp) return known.extended
  const { from, prices, withVat } = pasted
  const count = newest.confirmed.length
  const list: PriceList = {
    from,
    own: true,
    source: PASTED,
    includesVat: withVat ? vatRate(from) : '0',
    prices: { [newest.name]: { confirmed: prices.slice(0, count), forecast: prices.slice(count) } },
  }
  const extended = { ...tariff, lists: [...(tariff.lists ?? []), list] }
  latest.set(tariff, { stamp, extended })
  return extended
}

export function hasOutlook(tariff: Tariff): boolean {
  return tariff.charges !== undefined && publicationsOf(tariff).length > 0
}
