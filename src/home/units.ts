import { Decimal } from '../common/decimal.ts'

/** A unit as it was spelt, in one spelling, with its period apart. */
interface PlainUnit {
  name: string
  period?: 'month' | 'year'
}

/** Units that a field takes in place of its own, and their size in the smallest of their kind. */
const SIZES = new Map<string, readonly [kind: string, size: number]>([
  ['kwh', ['energy', 1]],
  ['mwh', ['energy', 1000]],
  ['l', ['volume', 1]],
  ['m3', ['volume', 1000]],
  ['kg', ['mass', 1]],
  ['t', ['mass', 1000]],
  ['€/mwh', ['price', 1]],
  ['c/kwh', ['price', 10]],
  ['€/kwh', ['price', 1000]],
])

/** In Finnish, English and Swedish. A spelling that is not here is an unknown unit, and refused. */
const PERIODS = {
  month: 'kk|kuu|kuussa|kuukausi|kuukaudessa|kuukausittain|mo|mth|month|monthly|mån|månad|månaden',
  year: 'v|a|vuosi|vuodessa|vuosittain|y|yr|year|yearly|annum|annually|p\\.?a|år|året|årligen',
}

/** A field for a count has no unit, but people name what they count. */
const COUNT = 'count'

function plainUnit(unit: string): PlainUnit {
  let text = unit.normalize('NFKC').toLowerCase().trim()
  let period: PlainUnit['period']
  for (const each of ['month', 'year'] as const) {
    const ending = new RegExp(`(^|\\s*/\\s*|\\s+)((per|a|i|om)\\s+)?(${PERIODS[each]})\\.?$`)
    if (!period && ending.test(text)) [period, text] = [each, text.replace(ending, '')]
  }
  const name = text
    .replace(/\s+per\s+/, '/')
    .replace(/[\s°]/g, '')
    .replace(/^k-?(?=m2)/, '')
    .replace(/^(euroa|euros?|eur|e)\b/, '€')
    .replace(/^(snt|cent)/, 'c')
    .replace(/(?:(k)ilo|(m)ega)watt(ituntia|itunti|-?hours?|t?immar)$/, '$1$2wh')
    // As in 500,- for five hundred euros.
    .replace(/^[-–]€?$/, '€')
    .replace(/^(hlöä?|henkeä|henkilöä?|asukas(ta)?|kpl|persons?|people|personer|st)\.?$/, COUNT)
    .replace(/^(litraa|litres|liter)$/, 'l')
    .replace(/^(tonnia|tonnes?|to?n)$/, 't')
    .replace(/(kuutiota|kuutio|kubik(meter)?)$/, 'm3')
  return { name, period }
}

/** Whether it is a unit at all, and not a slip such as the OO of 19OO. */
export function isUnit(typed: string): boolean {
  const { name, period } = plainUnit(typed)
  return period !== undefined || SIZES.has(name) || /^(€|c$|c\/|m2|kw)/.test(name)
}

function inUnit(number: string, from: string, to: string): string | undefined {
  if (from === '' || from === (to || COUNT) || (from === '€' && to.startsWith('€'))) return number
  const given = SIZES.get(from)
  const wanted = SIZES.get(to)
  if (!given || given[0] !== wanted?.[0]) return undefined
  return Decimal.mul(number, given[1]).div(wanted[1]).toFixed()
}

/** The figure in the field's unit. Undefined if it was typed in another kind, or for another period. */
export function converted(
  number: string,
  typedUnit: string,
  fieldUnit: string,
): string | undefined {
  const from = plainUnit(typedUnit)
  const to = plainUnit(fieldUnit)
  return from.period && from.period !== to.period ? undefined : inUnit(number, from.name, to.name)
}

/** A fee typed for the other period, as the field's. Use has seasons, so it is never offered so. */
export function forOtherPeriod(
  number: string,
  typedUnit: string,
  fieldUnit: string,
): string | undefined {
  const from = plainUnit(typedUnit)
  const to = plainUnit(fieldUnit)
  const differs = from.period && to.period && from.period !== to.period
  const fee = differs && to.name.startsWith('€') && inUnit(number, from.name, to.name)
  if (!fee) return undefined
  const other = to.period === 'year' ? Decimal.mul(fee, 12) : Decimal.div(fee, 12)
  return other.toDecimalPlaces(6).toFixed()
}
