import { Decimal, sum } from '../../common/decimal.ts'
import type { Month } from '../../common/month.ts'
import { ifPriced } from '../../home/cost/job.ts'
import type { CostJob } from '../../home/cost/resolve-cost.ts'
import { spreadOf } from '../../home/cost/uncertainty.ts'
import { figure } from '../../pricing/formula/worked.ts'
import { readInputs, refusalsOf } from '../../pricing/inputs.ts'
import { prepare, Prepared } from '../../pricing/prepared.ts'
import { adjustmentsOf } from '../../pricing/request.ts'
import { leastSure } from '../../pricing/results.ts'
import type { Charge, Spread } from '../../pricing/tariff/types.ts'
import { workCharge } from '../../pricing/work-charge.ts'
import { isFixed } from '../../pricing/work-line.ts'
import type { BillLineId } from './read-bill.ts'

export interface ListPrice {
  /** Without VAT: for one m³ or MWh, or all fixed fees together for a month. */
  net: Decimal
  /** Whether it is the utility's published price for that month, and hangs on no guess. */
  inForce: boolean
  /** How far off it may be, as shares of it. */
  spread: Spread
  /** The share of the first of a list's several fixed fees; 1 where it has one. */
  firstShare: Decimal
}

/** Ours: how far off a fee may be when the size that it goes by is our guess. */
const GUESSED_SIZE: Spread = { under: 0.4, over: 0.5 }

export type ListPriceFinder = (line: BillLineId, month: Month) => ListPrice | undefined

/** A bill's one basic fee stands for all of a list's fixed fees. */
export function chargesOfLine(line: BillLineId, prepared: Prepared): Charge[] {
  return (prepared.tariff.charges ?? []).filter((charge) =>
    line === 'basic' ? isFixed(charge, prepared) : charge.id === line,
  )
}

/** What we would charge this home for a line in any month. Prices typed elsewhere do not count. */
export function listPrices(job: CostJob | undefined): ListPriceFinder {
  if (!job) return () => undefined
  const { tariff, request, isShare } = job
  const prepared = prepare(tariff)
  const adjustments = adjustmentsOf({ indexed: request.indexed }, prepared)
  const guessed = job.fields.filter(({ bounds }) => bounds).map(({ id }) => id)

  return (line, month) =>
    ifPriced(() => {
      if (month < prepared.firstMonth) return undefined
      const answers = readInputs(prepared, tariff, month, request.inputs ?? {})
      const setting = { prepared, answers, adjustments }
      const charges = chargesOfLine(line, prepared)
      const worked = charges.flatMap((charge) => {
        const found = workCharge(charge, setting, month, figure(new Decimal(1)))
        return found ? [{ ...found, charge }] : []
      })
      const nets = worked.map((each) => each.worked.value.div(each.charge.per === 'year' ? 12 : 1))
      const net = sum(nets)
      const firstShare = net.isZero() ? new Decimal(1) : Decimal.div(nets[0] ?? 0, net)
      const isPublished = leastSure(worked.flatMap(({ prices }) => prices)) === 'confirmed'
      const refused = refusalsOf(tariff, setting, month).map(({ field }) => field)
      const isEstimated = worked.some(({ charge }) =>
        [...guessed, ...refused].some((id) => prepared.namesOfCharge(charge).has(id)),
      )
      const inForce = isPublished && !isShare && !isEstimated
      const spreads = worked.flatMap(({ prices }) => prices.map(spreadOf))
      if (isEstimated) spreads.push(GUESSED_SIZE)
      const spread = {
        under: Math.max(0, ...spreads.map(({ under }) => under)),
        over: Math.max(0, ...spreads.map(({ over }) => over)),
      }
      return worked.length > 0 ? { net, inForce, spread, firstShare } : undefined
    })
}
