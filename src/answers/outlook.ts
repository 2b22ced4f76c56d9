import { Decimal } from '../common/decimal.ts'
import { addMonths, type Month, monthsBetween, monthsFrom } from '../common/month.ts'
import { isFixed } from '../pricing/charge.ts'
import type { EstimateRequest } from '../pricing/estimate.ts'
import { prepare } from '../pricing/prepared.ts'
import { adjustmentsOf } from '../pricing/request.ts'
import type { Quote, Status } from '../pricing/results.ts'
import { Scope } from '../pricing/scope.ts'
import type { Tariff } from '../pricing/tariff/types.ts'
import { vatRate } from '../pricing/vat.ts'
import type { Chosen, Market } from '../scenario/choose-tariff.ts'
import { type Ageing, readDemand } from '../scenario/demand.ts'
import { varied } from '../scenario/job.ts'
import { publicationsOf, type Published, withPublication } from '../scenario/publication.ts'
import { type CostJob, resolveCost } from '../scenario/resolve-cost.ts'
import type { Scenario } from '../scenario/scenario.ts'
import { type Cost, isPriced, priceCost, type Priced } from './cost.ts'
import { spreadOf } from './doubt.ts'
import { inVat } from './restate.ts'
import { type Range, side, written } from './total.ts'
import { startingIn } from './vary.ts'

/** The twelve months from now, or those of the newest publication. */
export type Span = 'coming' | 'published'

export interface OutlookMonth {
  month: Month
  /** 'carried' is our own projection. */
  status: Status
  price: string
  /** Of a projected price. */
  range?: Range
  /** What the publication before had forecast for this month. */
  earlier?: string
  energy?: string
  /** With the fixed fees, in the months for which those are known. */
  whole?: string
}

export interface Outlook {
  publication: Published
  /** Whether a later publication must have taken effect by now. */
  outdated: boolean
  /** When the next one takes effect. */
  nextDue: Month
  from: Month
  /** The building's form, and its bill from the first month in which all fees are known. */
  cost: Cost
  months: OutlookMonth[]
  /** The whole bill if all twelve months have one, and otherwise the charges that go by usage. */
  headline?: Priced
  energyOnly: boolean
}

function quoteIn(tariff: Tariff, name: string, month: Month, ageing: Ageing): Quote {
  const prepared = prepare(tariff)
  const adjustments = adjustmentsOf(ageing, prepared)
  const answers = { values: new Map(), given: new Set<string>() }
  const scope = new Scope({ prepared, answers, adjustments }, month)
  scope.read(name)
  return scope.quotes[0] as Quote
}

/** In whole units, since a projection has no true decimals. */
function projected(price: string, quote: Quote): Pick<OutlookMonth, 'price' | 'range'> {
  const { under, over } = spreadOf(quote)
  if (over === 0) return { price }
  const likely = Number(price)
  const [low, high] = [Math.floor(likely * (1 - under)), Math.ceil(likely * (1 + over))]
  return { price: likely.toFixed(0), range: { low: String(low), high: String(high) } }
}

function forecastIn(published: Published, month: Month, rate: string): string | undefined {
  const { list, confirmed, forecast } = published
  const price = forecast[monthsBetween(list.from, month) - confirmed.length]
  return price && inVat({ price, includesVat: list.includesVat }, rate)
}

/** The publication's own prices are the subject here, so single own prices for it step aside. */
function asPublished(job: CostJob, name: string): CostJob {
  return varied(job, (request: EstimateRequest) => {
    const own = Object.entries(request.ownPrices ?? {})
    const others = own.filter(([key]) => !key.startsWith(`${name}:`))
    return { ...request, ownPrices: Object.fromEntries(others) }
  })
}

/** Only the charges that go by usage, which can be priced for as long as there are publications. */
function byUsage(job: CostJob, from: Month): CostJob {
  const { tariff } = job
  const charges = tariff.charges?.filter((charge) => !isFixed(charge, prepare(tariff)))
  return varied({ ...job, tariff: { ...tariff, from, charges } }, (request: EstimateRequest) => ({
    ...startingIn(request, from),
    ownFees: undefined,
  }))
}

export function outlookOf(scenario: Scenario, chosen: Chosen, market: Market, span: Span): Outlook {
  const { today } = market
  const { withVat } = scenario
  const entries = scenario.tariffs[chosen.key]
  const tariff = withPublication(chosen.tariff, entries?.publication)
  const publications = publicationsOf(tariff) as [Published, ...Published[]]
  const [publication] = publications
  const { list, confirmed, name } = publication
  const oldest = (publications.at(-1) ?? publication).list.from
  const from = span === 'published' ? list.from : today < oldest ? oldest : today
  const { firstMonth } = prepare(tariff)
  const energyOnly = from < firstMonth
  const start = energyOnly ? firstMonth : from

  const demand = readDemand(scenario, tariff.service, market, { from: start })
  const { form, task } = resolveCost({ ...demand, correction: undefined }, chosen, entries)
  const result = task.kind === 'ready' ? priceCost(asPublished(task.job, name)) : task
  const whole = isPriced(result) ? result : undefined
  const tried = whole && priceCost(byUsage(whole, from))
  const energy = tried && isPriced(tried) ? tried : undefined
  const shown = (priced?: Priced): string[] =>
    priced?.estimate.months.map((bill) =>
      written(new Decimal(bill[side(withVat)]), priced.rough),
    ) ?? []
  const [energies, wholes] = [shown(energy), shown(whole)]

  const months = monthsFrom(from, 12).map((month, index): OutlookMonth => {
    const quote = quoteIn(tariff, name, month, demand.ageing)
    const rate = withVat ? vatRate(month) : '0'
    const before = publications.find((each) => each.list.from < (quote.from ?? ''))
    return {
      month,
      status: quote.status,
      ...projected(inVat(quote, rate), quote),
      earlier: before && forecastIn(before, month, rate),
      energy: energies[index],
      whole: wholes[monthsBetween(start, month)],
    }
  })
  const interval = confirmed.length || 12
  const passed = Math.floor(Math.max(0, monthsBetween(list.from, today)) / interval)
  return {
    publication,
    outdated: passed > 0,
    nextDue: addMonths(list.from, (passed + 1) * interval),
    from,
    cost: { form, result },
    months,
    headline: energyOnly ? energy : whole,
    energyOnly,
  }
}
