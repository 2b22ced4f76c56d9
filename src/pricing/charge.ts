import { Decimal } from '../common/decimal.ts'
import { calendarMonth, type Month, yearOf } from '../common/month.ts'
import { explain } from './explanation.ts'
import type { Worked } from './formula/worked.ts'
import { amounts, monthlyShares, shown } from './money.ts'
import { leastSure, type Line, type Notice, type Term } from './results.ts'
import type { Setting } from './scope.ts'
import type { Charge } from './tariff/types.ts'
import { vatRate, withVat } from './vat.ts'
import { type PricedLine, priceWhole, type WorkedCharge } from './work-charge.ts'
import { type FeeTerms, workLine } from './work-line.ts'

type Pricer = (month: Month, usage: Worked) => PricedLine | undefined

function yearlyPricer(id: string, { worked, prices }: WorkedCharge, rate: string): Pricer {
  const netShare = monthlyShares(worked.value)
  const grossShare = monthlyShares(withVat(worked.value, rate))
  const status = leastSure(prices)
  const explanation = explain(worked, prices, status)
  const unitPrice = explanation.sumResult
  const rest = { status, per: 'year' as const, vatRate: rate, quantity: '1', unitPrice }
  return (month) => {
    const net = netShare(calendarMonth(month))
    const gross = grossShare(calendarMonth(month))
    return { line: () => ({ id, ...amounts(net, gross), ...rest, ...explanation }), net, gross }
  }
}

function repeating({ line, net, gross }: PricedLine): Pricer {
  let written: Line | undefined
  const priced = { line: () => ({ ...(written ??= line()) }), net, gross }
  return () => priced
}

/** A unit price is shown to eight decimals, and a division's time goes by its digits. */
const Short = Decimal.clone({ precision: 28 })

function unitPriceOf(line: Line, worked: Worked, usage: Worked): string {
  const [only, other] = line.prices
  const isProduct = line.sum.length === 3 && line.sum[1] === '×'
  const isListed = line.sum.some((term) => typeof term !== 'string' && term.label === only?.label)
  if (only && !other && isProduct && isListed && line.sum.includes(usage.sum[0] ?? ''))
    return only.price
  if (usage.value.isZero()) return only?.price ?? '0'
  return shown(Short.div(withVat(worked.value, line.sumIncludesVat), usage.value))
}

/** Equal in two months exactly when a charge must come to the same in both, for the same usage. */
function circumstances(names: Set<string>, setting: Setting, month: Month): string {
  const { prepared, adjustments } = setting
  if (adjustments.records.length > 0) return month
  let stamp = vatRate(month) + (adjustments.index ? yearOf(month) : '')
  for (const name of names) {
    if (name === 'month') stamp += month
    if (name === 'year') stamp += yearOf(month)
    const standing = prepared.listings.has(name) && prepared.standing(name, month)
    if (!standing) continue
    const { list, last, status, yearsCarried, months } = standing
    stamp += ` ${list.from} ${last} ${status} ${yearsCarried} ${months}`
  }
  return stamp
}

/** Prices one charge month after month, working it anew only when its prices or its usage change. */
export function chargePricer(
  charge: Charge,
  setting: Setting,
  terms: FeeTerms,
  onNotice: (notice: Notice) => void,
): Pricer {
  const work = (month: Month, usage?: Worked): WorkedCharge | undefined => {
    const fee = workLine(charge, setting, month, usage, terms)
    fee?.notices.forEach(onNotice)
    return fee
  }

  function byUsage(month: Month, usage: Worked): Pricer {
    const fee = work(month, usage)
    if (!fee) return () => undefined
    const priced = priceWhole(charge.id, fee, 'month', vatRate(month))
    const line = (): Line => {
      const whole = priced.line()
      const unitPrice = unitPriceOf(whole, fee.worked, usage)
      return Object.assign(whole, { quantity: usage.value.toFixed(), unitPrice })
    }
    return repeating({ ...priced, line })
  }

  function fixed(month: Month): Pricer {
    const fee = work(month)
    if (!fee) return () => undefined
    if ((fee.per ?? charge.per) === 'year') return yearlyPricer(charge.id, fee, vatRate(month))
    return repeating(priceWhole(charge.id, fee, 'month', vatRate(month)))
  }

  const names = setting.prepared.namesOfCharge(charge)
  const hangsOnUsage = names.has('usage')
  let current: { stamp: string; price: Pricer } | undefined
  return (month, usage) => {
    const stamp =
      circumstances(names, setting, month) +
      (hangsOnUsage ? ` ${(usage.sum[0] as Term).value}` : '')
    if (current?.stamp !== stamp)
      current = { stamp, price: hangsOnUsage ? byUsage(month, usage) : fixed(month) }
    return current.price(month, usage)
  }
}
