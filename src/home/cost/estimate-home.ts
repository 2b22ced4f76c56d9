import { isMonth, type Month, toMonth } from '../../common/month.ts'
import { InputError, type InputIssue, TariffError } from '../../pricing/errors.ts'
import { checkNumber, isBlank } from '../../pricing/input-checks.ts'
import { addAmounts } from '../../pricing/money.ts'
import { INDEX_YEARS } from '../../pricing/price-index.ts'
import { type Numeric, PRICE_BOUNDS, RequestReader } from '../../pricing/request.ts'
import { type Amounts, type Estimate, leastSure } from '../../pricing/results.ts'
import { tariffs as builtIn } from '../../tariffs/all.ts'
import { type Fuel, FUEL_IDS } from '../../tariffs/fuels.ts'
import { isTownTariff } from '../../tariffs/town-tariff.ts'
import { fuelPriceRecord } from '../heating/bought.ts'
import { type Way, WAY_IDS } from '../heating/ways.ts'
import { type Home, newHome, type PriceRecord, SERVICES } from '../home.ts'
import { type FactsRequest, requestedFacts } from '../requested-facts.ts'
import { YEAR_BOUNDS } from '../usage/read-usage.ts'
import { blankYear } from '../usage/usual-year.ts'
import type { PricingContext } from './choose-tariff.ts'
import { linesOf, type Priced, problemsOf } from './cost.ts'
import { homeCost } from './home-cost.ts'
import { type Range, rangeOf } from './total.ts'

export interface HomeRequest extends FactsRequest {
  from: Month
  /** A year's m³. Left out, it is estimated. */
  waterUsage?: Numeric
  /** A year's MWh. Left out, it is estimated. */
  heatUsage?: Numeric
  /** District heat unless given. `heatUsage` is the heat, whatever is bought to make it. */
  heating?: Way
  /** In c/kWh, €/l and €/t with VAT. They are held as given. */
  fuelPrices?: Partial<Record<Fuel, Numeric>>
}

export interface HomePart extends Estimate {
  /** A key of `tariffs`. */
  tariff: string
  /** What its least sure price rests on. */
  basis: 'list' | 'indexed' | 'typical'
  /** Set when typical prices are the town's own published figures, not the national ones. */
  local?: true
  /** The year's m³ or MWh. */
  usage: string
  range?: Range
}

export interface HomeEstimate extends Amounts {
  /** With VAT. Unset where nothing is uncertain. */
  range?: Range
  water: HomePart
  heat: HomePart
}

const tariffs = new Map(Object.entries(builtIn))
const offered = [...tariffs.keys()]
const FIRST_MONTH = toMonth(Math.max(INDEX_YEARS.water[0] ?? 0, INDEX_YEARS.heat[0] ?? 0), 1)

export function builtInContext({ created }: Home): PricingContext {
  return { today: created, indexed: true, offered, tariffs }
}

function fuelRecords(
  { facts, created }: Home,
  raw: HomeRequest['fuelPrices'],
  issues: InputIssue[],
): PriceRecord[] {
  const reader = new RequestReader()
  const records = Object.entries(reader.record('fuelPrices', raw)).flatMap(([name, given]) => {
    const field = `fuelPrices.${name}`
    const fuel = FUEL_IDS.find((each) => each === name)
    if (!fuel) reader.issues.push({ field, code: 'undeclared' })
    if (!fuel || isBlank(given)) return []
    const price = reader.number(field, given, PRICE_BOUNDS)
    return isMonth(created) && created >= FIRST_MONTH
      ? fuelPriceRecord(facts, fuel, price, created)
      : []
  })
  issues.push(...reader.issues)
  return records
}

/** Throws with its own issues and any that it was given. */
export function requestedHome(request: Partial<HomeRequest>, issues: InputIssue[] = []): Home {
  const { from } = request
  if (!isMonth(from)) issues.push({ field: 'from', code: isBlank(from) ? 'missing' : 'notAMonth' })
  else if (from < FIRST_MONTH) {
    issues.push({ field: 'from', code: 'beforeFirstList', first: FIRST_MONTH })
  }
  const home = { ...newHome('', from ?? ''), facts: requestedFacts(request, issues) }
  for (const service of SERVICES) {
    const field = `${service}Usage` as const
    const { value = '', fault } = isBlank(request[field])
      ? {}
      : checkNumber(request[field], YEAR_BOUNDS)
    if (fault) issues.push({ field, ...fault })
    home[service].usage = [{ ...blankYear(home.facts, home.created), total: value }]
  }
  const heating = isBlank(request.heating)
    ? 'district'
    : WAY_IDS.find((way) => way === request.heating)
  if (!heating) issues.push({ field: 'heating', code: 'notAnOption' })
  home.facts.heating = heating
  home.heat.prices = fuelRecords(home, request.fuelPrices, issues)
  if (issues.length > 0) throw new InputError(issues)
  return home
}

function supplyOf(priced: Priced): HomePart {
  const status = leastSure(linesOf(priced.estimate))
  const range = rangeOf([priced], 'gross')
  return {
    tariff: priced.key,
    basis: status === 'typical' ? 'typical' : status === 'carried' ? 'indexed' : 'list',
    ...(isTownTariff(priced.tariff) && { local: true }),
    usage: priced.usage.total,
    ...priced.estimate,
    ...(range && { range }),
  }
}

/** Twelve months of water and heat for a home in any town, as the page works them. */
export function estimateHome(request: HomeRequest): HomeEstimate {
  const home = requestedHome({ ...request })
  const { costs, priced } = homeCost(home, builtInContext(home))
  const [water, heat] = priced.map(supplyOf)
  if (water && heat) {
    const range = rangeOf(priced, 'gross')
    return { ...addAmounts([water, heat]), ...(range && { range }), water, heat }
  }
  const issues = costs.flatMap(({ form, result }) => {
    if (result.kind === 'failed') {
      throw new TariffError([{ path: form.key, message: result.failure }])
    }
    // Beyond the home's own figures, whatever a list asks for is worked from the usage.
    return problemsOf([result]).map(({ name, label, ...fault }) => ({
      ...fault,
      field: name.startsWith('facts.')
        ? name.slice('facts.'.length)
        : `${form.tariff.service}Usage`,
    }))
  })
  throw new InputError(issues)
}
