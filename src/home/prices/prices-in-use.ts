import { Decimal } from '../../common/decimal.ts'
import { calendarMonth, laterOf, type Month, monthsFrom } from '../../common/month.ts'
import { type DatedPrices, monthsOfKey, priceNameOf } from '../../pricing/dated-prices.ts'
import type { EstimateRequest } from '../../pricing/estimate.ts'
import { figure } from '../../pricing/formula/worked.ts'
import { type ReadInputs, readInputs } from '../../pricing/inputs.ts'
import { prepare, Prepared, type Section } from '../../pricing/prepared.ts'
import { adjustmentsOf, type Inputs } from '../../pricing/request.ts'
import type { Quote } from '../../pricing/results.ts'
import type { Charge, Tariff } from '../../pricing/tariff/types.ts'
import { workCharge } from '../../pricing/work-charge.ts'
import { isFixed, workLine } from '../../pricing/work-line.ts'
import { ifPriced } from '../cost/job.ts'

/** The list's prices and fixed fees that a form's entries call on, and so may replace. */
export interface PricesInUse {
  quotes: Quote[]
  /** Each with what it first comes to, without VAT, for its own period. */
  fees: { charge: Charge; net?: string; per: Charge['per'] }[]
}

/** Finds them for the twelve months from one, as these records leave them. */
export type PriceFinder = (from: Month, records: readonly DatedPrices[]) => PricesInUse

export const NO_PRICES: PricesInUse = { quotes: [], fees: [] }

/** Each price once, as it stands where it is first used. */
export function distinctQuotes(quotes: readonly Quote[]): Quote[] {
  const byKey = new Map<string, Quote>()
  for (const quote of quotes) if (!byKey.has(quote.key)) byKey.set(quote.key, quote)
  return [...byKey.values()]
}

/** A faulty figure counts as the least allowed, so that a half-typed one takes no field away. */
export function leniently(
  prepared: Prepared,
  section: Section,
  month: Month,
  inputs: Inputs,
): ReadInputs {
  const read = readInputs(prepared, section, month, inputs)
  const mends = read.issues.map(({ field }) => [field, read.bounds.get(field)?.min] as const)
  if (mends.length === 0) return read
  return readInputs(prepared, section, month, { ...inputs, ...Object.fromEntries(mends) })
}

/** `usage` is January first. */
export function runningPrices(
  tariff: Tariff,
  request: Omit<EstimateRequest, 'from' | 'usage'>,
  usage: readonly string[] = [],
): PriceFinder {
  const prepared = prepare(tariff)
  return (start, records) =>
    ifPriced(() => {
      const from = laterOf(start, prepared.firstMonth)
      const answers = leniently(prepared, tariff, from, request.inputs ?? {})
      const setting = {
        prepared,
        answers,
        adjustments: adjustmentsOf({ ...request, records }, prepared),
      }
      const quotes: Quote[] = []
      const fees = new Map<Charge, PricesInUse['fees'][number]>()
      for (const charge of tariff.charges ?? []) {
        const isFee = isFixed(charge, prepared)
        const terms = isFee ? { share: request.feeShare } : {}
        for (const month of monthsFrom(from, 12)) {
          const used = figure(new Decimal(usage[calendarMonth(month) - 1] ?? 1))
          const byFormula = ifPriced(() => workCharge(charge, setting, month, used))
          if (!byFormula) continue
          const line = ifPriced(() => workLine(charge, setting, month, used, terms))
          // A bill's price or an announced rise is what the field would replace.
          const asBilled = (quote: Quote): Quote => {
            const billed = line?.prices.find(({ key }) =>
              [quote.key, priceNameOf(quote.key)].includes(key),
            )
            const { key, label } = quote
            return { ...((!isFee && billed) || quote), key, label, months: monthsOfKey(key) }
          }
          quotes.push(...byFormula.prices.map(asBilled))
          if (isFee && !fees.has(charge))
            fees.set(charge, {
              charge,
              net: line?.worked.value.toFixed(2),
              per: line?.per ?? charge.per,
            })
        }
      }
      return {
        quotes: distinctQuotes(quotes).filter(({ key }) => !prepared.inputs.has(key)),
        fees: [...fees.values()],
      }
    }) ?? NO_PRICES
}
