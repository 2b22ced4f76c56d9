import { Decimal } from '../common/decimal.ts'
import type { Month } from '../common/month.ts'
import { formulaFault } from './errors.ts'
import { explain } from './explanation.ts'
import type { Worked } from './formula/worked.ts'
import { amounts, toCents } from './money.ts'
import { leastSure, type Line, type Notice, type Quote } from './results.ts'
import { Scope, type Setting } from './scope.ts'
import type { Charge, ChargeRule } from './tariff/types.ts'
import { withVat } from './vat.ts'

/** A fee worked out exactly, before VAT and rounding. */
export interface WorkedCharge {
  worked: Worked
  prices: Quote[]
  notices: Notice[]
  /** The period of `worked`, if the user's price has another than the charge. */
  per?: Charge['per']
}

/** A line's amounts. The line itself is written only if asked for: a range needs just the totals. */
export interface PricedLine {
  line(): Line
  net: Decimal
  gross: Decimal
}

/** Past this, 60 digits no longer hold an amount to 40 decimals. */
const MAX_EXPONENT = 17

/** Undefined when the fee does not apply. */
export function workCharge(
  fee: ChargeRule,
  setting: Setting,
  month: Month,
  usage?: Worked,
): WorkedCharge | undefined {
  // Conditions get a scope of their own: a price that only they read is no part of the line.
  const conditions = new Scope(setting, month, usage)
  if (!conditions.holds(fee.when)) return undefined
  const scope = new Scope(setting, month, usage)
  const worked = scope.number(fee.amount)
  if (!(worked.value.e <= MAX_EXPONENT)) throw formulaFault(fee.amount, 'is too large to bill.')
  const notices = (fee.notices ?? [])
    .filter(({ when }) => conditions.holds(when))
    .map(({ id, text }) => ({ code: id, line: fee.id, text }))
  return { worked, prices: scope.quotes, notices }
}

/** Prices a month's or a connection's fee: net and gross are each rounded once. */
export function priceWhole(
  id: string,
  { worked, prices }: WorkedCharge,
  per: 'month' | 'once',
  vatRate: string,
): PricedLine {
  const net = toCents(worked.value)
  const gross = toCents(withVat(worked.value, vatRate))
  function line(): Line {
    const written = amounts(net, gross)
    const status = leastSure(prices)
    const explanation = explain(worked, prices, status, {
      0: written.net,
      [vatRate]: written.gross,
    })
    const unitPrice = explanation.sumResult
    return { id, ...written, status, per, vatRate, quantity: '1', unitPrice, ...explanation }
  }
  return { line, net, gross }
}

export function addPriced(items: readonly Omit<PricedLine, 'line'>[]): Omit<PricedLine, 'line'> {
  if (items.length === 0) return { net: new Decimal(0), gross: new Decimal(0) }
  return items.reduce((a, b) => ({ net: a.net.plus(b.net), gross: a.gross.plus(b.gross) }))
}
