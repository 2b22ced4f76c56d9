import { namesIn } from '../../../pricing/formula/syntax.ts'
import type { Prepared } from '../../../pricing/prepared.ts'
import { placesIn, sectionsOf } from '../../../pricing/tariff/check-formulas.ts'
import type { Charge, ChargeRule } from '../../../pricing/tariff/types.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { dimensionOf } from './dimension.ts'
import { type Product, productsOf } from './terms.ts'
import type { Warning } from './warning.ts'

const VAT_FACTORS = [1.255, 1.24, 0.255, 25.5, 125.5]
const YEARLY_USE = /vuosikulutu|(annual|yearly) (use|usage|consumption)|årsförbruk/i

export function isNear(one: number, other: number): boolean {
  return Math.abs(one / other - 1) < 1e-6
}

function isVatFactor(number: number): boolean {
  return VAT_FACTORS.some((factor) => isNear(number, factor) || isNear(1 / number, factor))
}

type Finding = Omit<Warning, 'path' | 'place'> & { price?: string }

/** Whether a product with a price in it comes to euros for the line's period. */
function unitFinding(
  part: Product,
  per: Charge['per'] | undefined,
  { tariff }: Prepared,
): Finding | undefined {
  const { names, numbers, isLoose, dimension } = part
  const prices = names.filter((name) => tariff.prices?.[name])
  const unitOf = (name = ''): string => tariff.prices?.[name]?.unit ?? ''
  const money = prices.filter((name) => dimensionOf(unitOf(name))?.powers['€'])
  const { '€': euros = 0, month = 0, ...others } = dimension.powers
  // A bare number or a figure with no unit may be a price, or have any unit.
  const isOpen = isLoose || numbers.length > 0
  if (euros > 1) {
    const price = money.find((name) => unitOf(name) === '€') ?? money[0]
    return { code: 'factorAsMoney', price, units: { unit: unitOf(price) } }
  }
  const [price = prices.at(-1)] = money
  if (!price) return undefined
  if (euros === 0) return isOpen ? undefined : { code: 'moneyAsFactor', price }

  const units = { unit: unitOf(price), usage: USAGE_UNITS[tariff.service] }
  const left = Object.entries(others).filter(([, power]) => power !== 0)
  const lacksUsage = left.length === 1 && others[units.usage] === -1 && !isLoose && month === 0
  if (lacksUsage && per) return { code: 'usageForgotten', price, units }
  if (month < -1 || (month !== 0 && !per) || (left.length > 0 && !isOpen))
    return { code: 'unitMismatch', price, units }
  if (left.length > 0) return undefined
  const wanted = dimension.size * (month !== 0 && per === 'year' ? 12 : 1)
  const converts = [...numbers, numbers.reduce((a, b) => a * b, 1)]
  const isTwelfth = (number: number): boolean => isNear(number, 12) || isNear(number, 1 / 12)
  const isRight = isNear(wanted, 1)
    ? month === 0 || !numbers.some(isTwelfth)
    : converts.some((number) => isNear(number, wanted))
  if (isRight || (isLoose && !isTwelfth(wanted))) return undefined
  if (isNear(wanted, 1)) return { code: 'periodTwice', price, units }
  return isTwelfth(wanted)
    ? { code: wanted > 1 ? 'monthlyAsYearly' : 'yearlyAsMonthly', price, units }
    : { code: 'unitScale', price, units, figures: { factor: Number(wanted.toPrecision(6)) } }
}

function* chargeWarnings(
  charge: ChargeRule & Partial<Charge>,
  path: string,
  prepared: Prepared,
): Generator<Warning> {
  const products = productsOf(prepared.formula(charge.amount), prepared)
  const here = { path: `${path}.amount`, place: [charge.label] }
  const hasVat = ({ numbers, names }: Product): boolean =>
    numbers.some(isVatFactor) || names.includes('vatRate')
  if (products.some(hasVat)) yield { code: 'vatInFormula', ...here }
  for (const part of products) {
    const { price = '', ...found } = unitFinding(part, charge.per, prepared) ?? {}
    const label = prepared.tariff.prices?.[price]?.label
    if (label && 'code' in found) yield { ...found, ...here, texts: { price: label, name: price } }
  }
}

/** Two lines by usage with one formula: the second was copied from the first. */
function* copiedLines({ tariff }: Prepared, unused: string | undefined): Generator<Warning> {
  const charges = tariff.charges ?? []
  const bare = ({ amount }: Charge): string =>
    amount
      .match(/[\w.]+/g)
      ?.sort()
      .join() ?? ''
  for (const [index, charge] of charges.entries()) {
    const twin = charges.slice(0, index).find((other) => bare(other) === bare(charge))
    if (!twin || !/\busage\b/.test(charge.amount)) continue
    const texts = { other: twin.label, name: unused ?? '' }
    const code = unused ? 'wrongPrice' : 'samePrice'
    yield { code, path: `charges[${index}].amount`, place: [charge.label], texts }
  }
}

/** What the formulas do with the prices and the inputs. */
export function* formulaWarnings(prepared: Prepared): Generator<Warning> {
  const { tariff } = prepared
  const sections = sectionsOf(tariff)
  for (const [prefix, { charges = [] }] of sections)
    for (const [index, charge] of charges.entries())
      yield* chargeWarnings(charge, `${prefix}charges[${index}]`, prepared)

  const reached = new Set(sections.flatMap(([, section]) => [...prepared.namesOfSection(section)]))
  const isLive = (path: string): boolean =>
    !path.startsWith('curves') && (!path.startsWith('values.') || reached.has(path.slice(7)))
  const used = [...placesIn(prepared)].flatMap(([path, source]) =>
    source && isLive(path) ? namesIn(prepared.formula(source)) : [],
  )
  const unused = Object.entries(tariff.prices ?? {}).filter(([name]) => !used.includes(name))
  yield* copiedLines(prepared, unused[0]?.[0])
  for (const [name, { label }] of unused)
    yield { code: 'unusedPrice', path: `prices.${name}`, place: [label], texts: { name } }

  for (const [name, input] of prepared.inputs) {
    const here = { path: `inputs.${name}`, place: [input.label], texts: { name } }
    if (!reached.has(name)) yield { code: 'unusedInput', ...here }
    else if (
      input.type === 'number' &&
      !input.suggest &&
      YEARLY_USE.test(Object.values(input.label).join())
    )
      yield { code: 'asksUsageAgain', ...here }
  }
}
