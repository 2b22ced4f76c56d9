import { daysBetween, stretchesOf } from '../../common/day.ts'
import { Decimal, sum } from '../../common/decimal.ts'
import { addMonths, type Day, daysIn, type Month, monthOf, yearOf } from '../../common/month.ts'
import type { PricingContext } from '../../home/cost/choose-tariff.ts'
import { type Cost, isPriced } from '../../home/cost/cost.ts'
import { demandOf } from '../../home/cost/demand.ts'
import { supplyCost } from '../../home/cost/home-cost.ts'
import { vatBasis, written } from '../../home/cost/total.ts'
import { costOfUsage } from '../../home/cost/usage-cost.ts'
import type { Home, MeterReading, UsagePeriod } from '../../home/home.ts'
import { placeOf } from '../../home/records.ts'
import {
  amongOthers,
  type ChangeFinding,
  changesIn,
  DAYS_A_MONTH,
  type PeerFinding,
  type RiseFinding,
} from '../../home/review/findings.ts'
import { type HistoryMonth, historyOf } from '../../home/review/history.ts'
import { type NormalYear, normalYear, plain } from '../../home/usage/normal-year.ts'
import { guessUsage, heatingOf } from '../../home/usage/read-usage.ts'
import { readingPeriods, readingsIn } from '../../home/usage/readings.ts'
import { normalShare } from '../../home/usage/season.ts'
import type { Service } from '../../pricing/tariff/types.ts'

/** The time between the two latest readings. */
export interface Latest {
  since: Day
  to: Day
  usage: string
  /** Litres or kWh. */
  daily: string
  /** Fixed fees aside. */
  amount?: string
  isPriceRough: boolean
}

/** `amount` is in whole euros: a month's for a rise in water, and a year's for a change in heat. */
export type PricedChange = (RiseFinding | ChangeFinding) & {
  amount?: string
  /** A rise's cost over all its days. */
  soFar?: string
}

export interface MeterReview {
  service: Service
  cost?: Cost
  lastReading?: MeterReading
  latest?: Latest
  history: HistoryMonth[]
  /** Unset until a record counts. */
  normal?: NormalYear
  changes: PricedChange[]
  others?: PeerFinding
}

function priceOf(
  { from, to, quantity }: UsagePeriod,
  home: Home,
  service: Service,
  context: PricingContext,
): Decimal | undefined {
  const heating = heatingOf(home.facts, service)
  const stretches = stretchesOf(from, to)
  const whole = sum(stretches.map((each) => normalShare(each, heating)))
  const amounts = stretches.map((each) => {
    const used = normalShare(each, heating).times(quantity).div(whole).toFixed(6)
    return costOfUsage(home, service, context, each.month, used)
  })
  return amounts.every((amount) => !!amount) ? sum(amounts) : undefined
}

export function reviewOf(home: Home, service: Service, context: PricingContext): MeterReview {
  const { facts, [service]: supply } = home
  const at = { service, supply, facts }
  const cost = supplyCost(demandOf(home, service, context), context)
  const normal = normalYear(at, guessUsage(facts, service), heatingOf(facts, service))
  const readings = readingsIn(supply, facts)

  function priced(change: RiseFinding | ChangeFinding): PricedChange {
    if (change.code !== 'heatChange') {
      const month = change.isOngoing ? context.today : monthOf(change.to)
      const amount = costOfUsage(home, service, context, month, change.extraMonthly)
      const months = (daysBetween(change.from, change.to) + 1) / DAYS_A_MONTH
      return { ...change, amount: amount?.toFixed(0), soFar: amount?.times(months).toFixed(0) }
    }
    const last = addMonths(context.today, 11)
    const year = { from: `${context.today}-01`, to: `${last}-${daysIn(last)}` }
    const quantity = Decimal.sub(change.after, change.before).abs().toFixed()
    const period = {
      type: 'period',
      ...placeOf(facts),
      source: 'typed',
      ...year,
      quantity,
    } as const
    return { ...change, amount: priceOf(period, home, service, context)?.toFixed(0) }
  }

  const result = cost?.result
  const isPriceRough = !result || !isPriced(result) || result.uncertainty.net.price.over > 0
  const latest = readingPeriods(readings.slice(-2)).map(({ earlier, period }): Latest => {
    const amount = priceOf(period, home, service, context)
    const days = daysBetween(earlier.date, period.to)
    return {
      since: earlier.date,
      to: period.to,
      usage: period.quantity,
      isPriceRough,
      daily: Decimal.mul(period.quantity, 1000).div(days).toFixed(0),
      amount: amount && written(amount, isPriceRough),
    }
  })
  const usage = cost?.form.usage
  const typed = usage && !usage.guess ? usage.total : undefined
  const yearUsage = normal?.isMeasured ? normal.total : typed
  return {
    service,
    cost,
    lastReading: readings.at(-1),
    latest: latest[0],
    history: historyOf(at),
    normal: normal?.isMeasured ? normal : undefined,
    changes: changesIn(at).map(priced),
    others: yearUsage ? amongOthers(at, yearUsage)[0] : undefined,
  }
}

/** Each month's whole bill, at the prices of its time. A month with no known price is left out. */
export function monthlyBills(
  months: readonly Pick<HistoryMonth, 'month' | 'usage'>[],
  home: Home,
  service: Service,
  context: PricingContext,
): Map<Month, string> {
  const bills = new Map<Month, string>()
  for (const year of new Set(months.map(({ month }) => yearOf(month)))) {
    const usage = Array.from({ length: 12 }, (_, index) =>
      plain(months.find(({ month }) => month === addMonths(`${year}-01`, index))?.usage ?? 0),
    )
    const from = `${year}-01`
    const meter = { type: 'months', ...placeOf(home.facts), source: 'file', from, usage } as const
    const demand = {
      ...demandOf(home, service, context, from),
      meter: { ...meter, incomplete: [] },
    }
    const result = supplyCost(demand, context)?.result
    if (!result || !isPriced(result)) continue
    for (const bill of result.estimate.months) {
      bills.set(bill.month, written(new Decimal(bill[vatBasis(home.withVat)]), result.rough))
    }
  }
  return bills
}

/** As many decimals as a meter's month or year deserves. */
export function shownUsage(usage: number | string): string {
  const figure = new Decimal(usage)
  return figure.toFixed(figure.gte(100) ? 0 : figure.gte(5) ? 1 : 2)
}
