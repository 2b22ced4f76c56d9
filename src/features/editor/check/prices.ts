import { Decimal } from '../../../common/decimal.ts'
import { monthsBetween } from '../../../common/month.ts'
import type { Prepared } from '../../../pricing/prepared.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { isNear } from './charges.ts'
import { dimensionOf } from './dimension.ts'
import { mean, type PrintedPrice, printedPrices } from './figures.ts'
import { productsOf } from './terms.ts'
import { percentApart, type Warning } from './warning.ts'

/** Ours: € for a m³ or a MWh without VAT, with room on both sides of the lists that we hold. */
const USUAL = { water: [0.5, 6], heat: [18, 220] } as const
/** A small price by usage, such as for stormwater, is no slip. One with these names would be. */
const MAIN_PRICE = /^(waste)?water$|^energy$/i
/** Ours: a year's rise or fall that passes without a word. VAT left in or out goes past either. */
const CHANGE = { rise: 1.22, eachFurtherYear: 1.08, fall: 0.86 }
const LARGEST_FACTOR = 20

/** The prices that usage is multiplied by, and nothing else of unknown size. */
function usagePrices(prepared: Prepared): string[] {
  const products = (prepared.tariff.charges ?? []).flatMap(({ amount }) =>
    productsOf(prepared.formula(amount), prepared),
  )
  return products
    .filter(({ names }) => names.length === 2 && names.includes('usage'))
    .flatMap(({ names }) => names)
}

function oddPrice(price: PrintedPrice, isMain: boolean, { tariff }: Prepared): Warning | undefined {
  const { path, place, unit, net, printed, list } = price
  const { powers, size = 1 } = dimensionOf(unit) ?? {}
  if (powers?.[USAGE_UNITS[tariff.service]] !== -1) return undefined
  const [low, high] = USUAL[tariff.service].map((bound) => bound / size) as [number, number]
  const at = net.findIndex((figure) => figure > high || (isMain && figure < low))
  if (at < 0) return undefined
  const figures = { price: printed[at] ?? '', low: +low.toPrecision(3), high: +high.toPrecision(3) }
  const here = { path, place, units: { unit }, months: { from: list.from } }
  const shift = ['0.1', '10', '0.01', '100', '0.001', '1000'].find(
    (by) => (net[at] ?? 0) * Number(by) >= low && (net[at] ?? 0) * Number(by) <= high,
  )
  if (!shift) return { code: 'oddPrice', ...here, figures }
  const meant = Decimal.mul(figures.price, shift).toFixed()
  return { code: 'slippedPoint', ...here, figures: { ...figures, meant } }
}

function jump(before: PrintedPrice, after: PrintedPrice): Warning | undefined {
  const old = mean(before.net)
  const now = mean(after.net)
  if (!(old > 0)) return undefined
  const years = Math.max(1, monthsBetween(before.list.from, after.list.from) / 12)
  const ratio = now / old
  if (ratio >= CHANGE.fall && ratio <= CHANGE.rise * CHANGE.eachFurtherYear ** (years - 1))
    return undefined
  const isVat = [ratio, 1 / ratio].some((each) => each > 1.15 && each < 1.4)
  // Twelve times a price that has also risen a little. Ten times it is a slipped decimal mark.
  const isPeriod =
    /month|year/.test(after.unit) &&
    [ratio / 12, ratio * 12].some((each) => each > 0.94 && each < 1.18)
  return {
    code: isPeriod ? 'jumpByPeriod' : isVat ? 'jumpByVat' : 'jump',
    path: after.path,
    place: after.place,
    figures: { change: Math.sign(ratio - 1) * percentApart(old, now) },
    months: { from: after.list.from, before: before.list.from },
  }
}

/** Each price against what utilities charge, and against the list before. */
export function* priceWarnings(prepared: Prepared): Generator<Warning> {
  const all = printedPrices(prepared)
  const byUsage = usagePrices(prepared)
  const latest = new Map<string, PrintedPrice>()
  for (const price of all) {
    const { name, key, path, place, net, list, unit } = price
    const here = { path, place, months: { from: list.from } }
    const isMain = MAIN_PRICE.test(name) || name === byUsage.find((each) => each !== 'usage')
    const odd = byUsage.includes(name) && oddPrice(price, isMain, prepared)
    const before = latest.get(key)
    // A slip is named once, and not again as a jump to it or from it.
    const warning = odd || (before && jump(before, price))
    if (warning) yield warning
    else latest.set(key, price)
    if (isMain && !odd && (net[6] ?? 0) > (net[0] ?? 0) * 1.05)
      yield { code: 'summerDearer', ...here }
    if (unit === 'factor' && isNear(net[0] ?? 0, 1.255)) yield { code: 'vatInFormula', ...here }
    if (unit === 'factor' && (net[0] ?? 0) > LARGEST_FACTOR)
      yield { code: 'oddFactor', ...here, figures: { price: price.printed[0] ?? '' } }
    const twin = all.find((other) => other.list === list && other.name === 'water')
    if (name === 'wastewater' && twin?.printed[0] === price.printed[0])
      yield { code: 'samePrice', ...here, texts: { other: twin?.place[0] ?? '' } }
  }
}
