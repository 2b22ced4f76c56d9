import { Decimal } from '../common/decimal.ts'
import { addMonths, type Month } from '../common/month.ts'
import { isFixed } from '../pricing/charge.ts'
import { workCharge } from '../pricing/work-charge.ts'
import { figure } from '../pricing/formula/worked.ts'
import { readInputs, type ReadInputs } from '../pricing/inputs.ts'
import { prepare, type Prepared, type Section } from '../pricing/prepared.ts'
import { adjustmentsOf, type Inputs } from '../pricing/request.ts'
import type { Quote } from '../pricing/results.ts'
import type { Charge, Tariff } from '../pricing/tariff/types.ts'
import type { Ageing } from './demand.ts'
import { ifPriced } from './job.ts'

/** The list's prices and fixed fees that a form's entries call on, and so may replace. */
export interface PricesInUse {
  quotes: Quote[]
  fees: readonly Charge[]
  /** By id: each fee as it first stands, without VAT and for its own period. */
  listed?: ReadonlyMap<string, string | undefined>
}

/** Each price once, as it stands where it is first used. */
export function distinctQuotes(quotes: readonly Quote[]): Quote[] {
  const byKey = new Map<string, Quote>()
  for (const quote of quotes) if (!byKey.has(quote.key)) byKey.set(quote.key, quote)
  return [...byKey.values()]
}

/** Few visitors open the fields for these, so they are found only when asked for. */
export function whenAsked(find: () => PricesInUse): () => PricesInUse {
  let found: PricesInUse | undefined
  return () => (found ??= ifPriced(find) ?? { quotes: [], fees: [] })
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

export function runningPrices(
  tariff: Tariff,
  from: Month,
  usage: readonly string[] = Array<string>(12).fill('1'),
  inputs: Inputs,
  ageing: Ageing,
): () => PricesInUse {
  return whenAsked(() => {
    const prepared = prepare(tariff)
    const answers = leniently(prepared, tariff, from, inputs)
    const adjustments = adjustmentsOf(ageing, prepared)
    const billed = (tariff.charges ?? []).map((charge) => ({
      charge,
      months: usage.flatMap((used, index) => {
        const [month, quantity] = [addMonths(from, index), figure(new Decimal(used))]
        const setting = { prepared, answers, adjustments }
        return ifPriced(() => workCharge(charge, setting, month, quantity)) ?? []
      }),
    }))
    const quotes = billed.flatMap(({ months }) => months.flatMap(({ prices }) => prices))
    const fixed = billed.filter(
      ({ charge, months }) => months.length > 0 && isFixed(charge, prepared),
    )
    return {
      quotes: distinctQuotes(quotes).filter(({ key }) => !prepared.inputs.has(key)),
      fees: fixed.map(({ charge }) => charge),
      listed: new Map(
        fixed.map(({ charge, months }) => [charge.id, months[0]?.worked.value.toFixed(2)]),
      ),
    }
  })
}
