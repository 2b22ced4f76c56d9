import { Decimal } from '../common/decimal.ts'
import { calendarMonth, type Month, yearOf } from '../common/month.ts'
import { explain } from './explanation.ts'
import { type PricedLine, priceWhole, type WorkedCharge, workCharge } from './work-charge.ts'
import type { Worked } from './formula/worked.ts'
import { amounts, monthlyShares, shown } from './money.ts'
import type { Prepared } from './prepared.ts'
import { type OwnPrice, quoteAsFigure } from './quote.ts'
import { leastSure, type Line, type Notice, type Quote, type Term } from './results.ts'
import type { Setting } from './scope.ts'
import type { Charge } from './tariff/types.ts'
import { pastList } from './texts.json'
import { vatRate, withVat } from './vat.ts'

export interface OwnFee extends OwnPrice {
  per: Charge['per']
}

type Pricer = (month: Month, usage: Worked) => PricedLine | undefined

/** A charge that does not hang on usage, such as a basic fee, can be replaced as a whole. */
export function isFixed(charge: Charge, prepared: Prepared): boolean {
  return !prepared.namesOfCharge(charge).has('usage')
}

function ownFee({ id, label }: Charge, { per, ...own }: OwnFee): WorkedCharge {
  const quote: Quote = { key: id, label, unit: `€/${per}`, ...own, status: 'own' }
  return { worked: quoteAsFigure(quote), prices: [quote], notices: [] }
}

/** The list does not vouch for a fee past its last band, so that is as unsure as a typical one. */
function asEstimate({ id }: Charge, { worked, prices }: WorkedCharge): WorkedCharge {
  return {
    worked,
    prices: prices.map((quote) =>
      quote.status === 'own' ? quote : { ...quote, status: 'typical' },
    ),
    notices: [{ code: 'pastList', line: id, text: pastList }],
  }
}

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

interface PricerOptions {
  own?: OwnFee
  isPastList?: boolean
  onNotice(notice: Notice): void
}

/** Prices one charge month after month, working it anew only when its prices or its usage change. */
export function chargePricer(
  charge: Charge,
  setting: Setting,
  { own, isPastList, onNotice }: PricerOptions,
): Pricer {
  const work = (month: Month, usage?: Worked): WorkedCharge | undefined => {
    const listed = workCharge(charge, setting, month, usage)
    if (!listed) return undefined
    const fee = own ? ownFee(charge, own) : isPastList ? asEstimate(charge, listed) : listed
    fee.notices.forEach(onNotice)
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
    if ((own ?? charge).per === 'year') return yearlyPricer(charge.id, fee, vatRate(month))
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
