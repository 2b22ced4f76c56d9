import { Decimal } from '../../common/decimal.ts'
import { addMonths, laterOf, type Month, monthsBetween, monthsFrom } from '../../common/month.ts'
import { type Chosen, keysToTry, type PricingContext } from '../../home/cost/choose-tariff.ts'
import { type Cost, costOf, isPriced, priceCost, type Priced } from '../../home/cost/cost.ts'
import { type Ageing, atAnotherUtility, demandOf } from '../../home/cost/demand.ts'
import { ifPriced, varied } from '../../home/cost/job.ts'
import { type CostForm, type CostJob, resolveCost } from '../../home/cost/resolve-cost.ts'
import { type Range, vatBasis, written } from '../../home/cost/total.ts'
import { spreadOf } from '../../home/cost/uncertainty.ts'
import { startingIn } from '../../home/cost/vary.ts'
import type { Home } from '../../home/home.ts'
import { leniently } from '../../home/prices/prices-in-use.ts'
import { type Publication, publicationsOf } from '../../home/prices/publication.ts'
import { readPrices, recordsUnder } from '../../home/prices/read-prices.ts'
import { inVat } from '../../home/prices/restate.ts'
import { isAt } from '../../home/records.ts'
import { priceNameOf } from '../../pricing/dated-prices.ts'
import type { EstimateRequest } from '../../pricing/estimate.ts'
import { figure } from '../../pricing/formula/worked.ts'
import { prepare } from '../../pricing/prepared.ts'
import { adjustmentsOf } from '../../pricing/request.ts'
import type { Quote, Status } from '../../pricing/results.ts'
import { Scope } from '../../pricing/scope.ts'
import { vatRate } from '../../pricing/vat.ts'
import { workLine } from '../../pricing/work-line.ts'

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
  publication: Publication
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

/** The month's price as its bill has it, even while a fault leaves the building without a bill. */
function quoteIn(
  { tariff, inputs, priceRecords }: CostForm,
  name: string,
  month: Month,
  ageing: Ageing,
): Quote {
  const prepared = prepare(tariff)
  const adjustments = adjustmentsOf(
    { ...ageing, records: readPrices(priceRecords, tariff, []) },
    prepared,
  )
  const answers = leniently(prepared, tariff, laterOf(month, prepared.firstMonth), inputs)
  const setting = { prepared, answers, adjustments }
  const charge = tariff.charges?.find((each) => prepared.namesOfCharge(each).has(name))
  const line = charge && ifPriced(() => workLine(charge, setting, month, figure(new Decimal(1))))
  const billed = line?.prices.find(({ key }) => priceNameOf(key) === name)
  if (billed) return billed
  const scope = new Scope(setting, month)
  scope.read(name)
  return scope.quotes[0] as Quote
}

/** In whole units, since a projection has no true decimals. */
function projected(price: string, quote: Quote): Pick<OutlookMonth, 'price' | 'range'> {
  const { under, over } = spreadOf(quote)
  if (over === 0) return { price }
  const likely = Number(price)
  const low = Math.floor(likely * (1 - under))
  const high = Math.ceil(likely * (1 + over))
  return { price: likely.toFixed(0), range: { low: String(low), high: String(high) } }
}

function forecastIn(published: Publication, month: Month, rate: string): string | undefined {
  const { from, includesVat, confirmed, forecast } = published
  const price = forecast[monthsBetween(from, month) - confirmed.length]
  return price && inVat({ price, includesVat }, rate)
}

/** Only the charges that go by usage, which can be priced for as long as there are publications. */
function byUsage(job: CostJob, from: Month): CostJob {
  return varied(job, (request: EstimateRequest) => ({
    ...startingIn(request, from),
    usageOnly: true,
  }))
}

export function outlookOf(
  home: Home,
  chosen: Chosen,
  context: PricingContext,
  span: Span,
): Outlook {
  const today = home.sharedIn ?? context.today
  const { withVat } = home
  const { key, tariff } = chosen
  const records = recordsUnder(home[tariff.service].prices.filter(isAt(home.facts)), key)
  const publications = publicationsOf(tariff, records) as [Publication, ...Publication[]]
  const [publication] = publications
  const { confirmed, name } = publication
  const oldest = (publications.at(-1) ?? publication).from
  const from = span === 'published' ? publication.from : laterOf(today, oldest)
  const { firstMonth } = prepare(tariff)
  const energyOnly = from < firstMonth
  const start = energyOnly ? firstMonth : from

  const demand = demandOf(home, tariff.service, context, start)
  const isOwnUtility =
    keysToTry(home.facts, tariff.service, demand.contract.tariff, context)[0] === key
  const { form, result } = costOf(
    resolveCost(isOwnUtility ? demand : atAnotherUtility(demand), chosen),
  )
  const whole = isPriced(result) ? result : undefined
  const tried = whole && priceCost(byUsage(whole, from))
  const energy = tried && isPriced(tried) ? tried : undefined
  const shown = (priced?: Priced): string[] =>
    priced?.estimate.months.map((bill) =>
      written(new Decimal(bill[vatBasis(withVat)]), priced.rough),
    ) ?? []
  const energies = shown(energy)
  const wholes = shown(whole)

  const months = monthsFrom(from, 12).map((month, index): OutlookMonth => {
    const quote = quoteIn(form, name, month, demand.ageing)
    const rate = withVat ? vatRate(month) : '0'
    const [, before] = publications.filter((each) => each.from <= month)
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
  const passed = Math.floor(Math.max(0, monthsBetween(publication.from, today)) / interval)
  return {
    publication,
    outdated: passed > 0,
    nextDue: addMonths(publication.from, (passed + 1) * interval),
    from,
    cost: { form, result },
    months,
    headline: energyOnly ? energy : whole,
    energyOnly,
  }
}
