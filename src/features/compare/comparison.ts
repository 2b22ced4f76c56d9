import { Decimal } from '../../common/decimal.ts'
import { calendarMonth, type Month } from '../../common/month.ts'
import type { PricingContext } from '../../home/cost/choose-tariff.ts'
import { type HomeCost, homeCost } from '../../home/cost/home-cost.ts'
import { type LedgerAmount, ledgerOf } from '../../home/cost/ledger.ts'
import { totalOf, written } from '../../home/cost/total.ts'
import { type Home, SERVICES, startOf } from '../../home/home.ts'
import { rotated } from '../../home/usage/read-usage.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { isTypical } from '../../tariffs/catalogue.ts'

/** `difference` is against the first home. */
export type Compared = LedgerAmount & { difference?: string }

export interface ComparedHome extends HomeCost {
  home: Home
  name: string
  /** Of the shared services, in the order of the first home's, so that different periods line up. May be empty. */
  months: Compared[]
  /** Of the shared services. */
  total?: Compared & { rough: boolean }
  /** That total as a headline gives it. */
  headline?: string
  /** The difference of the headlines. */
  apart?: string
  /** Set when the difference is smaller than the uncertainty about prices that the two do not share. */
  isTooClose?: boolean
}

export interface Comparison {
  columns: ComparedHome[]
  /** The services that every total has. Only these are set side by side. */
  shared: Service[]
  /** The services that some totals have and others lack. */
  leftOut: Service[]
  /** The first home's first month. */
  from: Month
  isOnePeriod: boolean
}

export function compare(
  named: readonly { home: Home; name: string }[],
  context: PricingContext,
  withVat: boolean,
): Comparison {
  const homes = named.map((each) => ({ ...each, ...homeCost(each.home, context) }))
  const having = (service: Service): boolean[] =>
    homes
      .filter(({ priced }) => priced.length > 0)
      .map(({ priced }) => priced.some(({ tariff }) => tariff.service === service))
  const shared = SERVICES.filter((service) => having(service).every(Boolean))
  const leftOut = SERVICES.filter((each) => !shared.includes(each) && having(each).some(Boolean))

  const starts = named.map(({ home }) => startOf(home, context.today))
  const [from = context.today] = starts
  const columns = homes.map((column): ComparedHome => {
    const alike = column.priced.filter(({ tariff }) => shared.includes(tariff.service))
    if (alike.length === 0) return { ...column, months: [] }
    const { months, amount, status, rough } = ledgerOf(alike, withVat)
    const ordered = rotated(
      months,
      calendarMonth(startOf(column.home, context.today)),
      calendarMonth(from),
    )
    return {
      ...column,
      months: ordered,
      total: { amount, status, rough },
      headline: totalOf(alike, withVat, 12).amount,
    }
  })
  const [first] = columns
  const compared = columns.map((column) => (column === first ? column : against(column, first)))
  return {
    columns: compared,
    shared,
    leftOut,
    from,
    isOnePeriod: starts.every((start) => start === from),
  }
}

/** Two homes on the same list err alike, so only the services priced by different lists count. */
function unsharedUncertainty(column: ComparedHome, base: ComparedHome): number {
  const inSameTown = column.home.facts.town === base.home.facts.town
  const uncertainties = column.priced.flatMap((cost) => {
    const other = base.priced.find(({ tariff }) => tariff.service === cost.tariff.service)
    const isSame = other?.key === cost.key && (!isTypical(cost.key) || inSameTown)
    return other && !isSame
      ? [cost, other].map(({ uncertainty }) => uncertainty.gross.price.under)
      : []
  })
  return Math.hypot(...uncertainties)
}

/** A difference is no more exact than the rougher of its two sides. */
function against(column: ComparedHome, base: ComparedHome | undefined): ComparedHome {
  if (!column.total || !base?.total) return column
  const rough = column.total.rough || base.total.rough
  const differences = column.months.map(({ amount }, index) =>
    written(Decimal.sub(amount, base.months[index]?.amount ?? 0), rough),
  )
  const whole = Decimal.sub(column.total.amount, base.total.amount)
  return {
    ...column,
    apart: written(Decimal.sub(column.headline ?? 0, base.headline ?? 0), rough),
    isTooClose: whole.abs().lt(unsharedUncertainty(column, base)),
    months: column.months.map((cell, index) => ({ ...cell, difference: differences[index] })),
    total: { ...column.total, difference: written(whole, rough), rough },
  }
}
