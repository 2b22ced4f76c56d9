import { Decimal } from 'decimal.js'
import { addMonths, yearOf } from '../../src/common/month.ts'
import type { Chosen, PricingContext } from '../../src/home/cost/choose-tariff.ts'
import {
  type Cost,
  costOf,
  isPriced,
  type Outcome,
  type Priced,
  problemsOf,
} from '../../src/home/cost/cost.ts'
import { demandOf } from '../../src/home/cost/demand.ts'
import { resolveCost } from '../../src/home/cost/resolve-cost.ts'
import {
  type Answers,
  type Facts,
  type Home,
  type HomeRecord,
  newHome,
  type Supply,
} from '../../src/home/home.ts'
import { pastedRecord, publicationsOf } from '../../src/home/prices/publication.ts'
import { blankPrices, calendarYear } from '../../src/home/prices/read-prices.ts'
import type { Problem } from '../../src/home/problems.ts'
import { placeOf, withRecords } from '../../src/home/records.ts'
import { latestMeterRecord } from '../../src/home/usage/metered.ts'
import { blankYear } from '../../src/home/usage/usual-year.ts'
import { tariffs } from '../../src/index.ts'
import type { Service } from '../../src/pricing/tariff/types.ts'
import { vatRate } from '../../src/pricing/vat.ts'
import { TARIFF_IDS, type Tariffs } from '../../src/tariffs/catalogue.ts'

export const TODAY = '2026-02'
export const ALL: Tariffs = new Map(
  Object.entries(tariffs).filter(([key]) => TARIFF_IDS.includes(key)),
)
/** Old prices stay as printed, so that a sum can be worked straight from its list. */
export const AS_PRINTED: PricingContext = {
  today: TODAY,
  indexed: false,
  offered: [...ALL.keys()],
  tariffs: ALL,
}
/** As on the site. */
export const INDEXED: PricingContext = { ...AS_PRINTED, indexed: true }

export interface TypedPrices {
  withVat?: boolean
  prices?: Record<string, string>
  fees?: Record<string, string>
  feesPer?: Record<string, 'month' | 'year'>
}

export interface SupplyEntered {
  included?: boolean
  tariff?: string
  year?: string
  months?: string[]
  byMonth?: boolean
  inKwh?: boolean
  /** Without their town and kind of home, which are the home's. */
  records?: object[]
}

export interface Entered extends Partial<
  Pick<Home, 'name' | 'from' | 'withVat' | 'yearlyRise' | 'questions'>
> {
  facts?: Partial<Facts>
  water?: SupplyEntered
  heat?: SupplyEntered
  /** Own prices are for the twelve months shown. */
  tariffs?: Record<
    string,
    {
      inputs?: Answers
      own?: TypedPrices
      ownConnection?: TypedPrices
      pasted?: { from: string; withVat: boolean; prices: string[] }
    }
  >
}

function supplyWith(home: Home, service: Service, entered: Entered): Supply {
  const { included = true, tariff = '', year, records = [], ...usual } = entered[service] ?? {}
  const place = placeOf(home.facts)
  const from = home.created
  const own = Object.entries(entered.tariffs ?? {}).filter(
    ([key]) => tariffs[key]?.service === service,
  )
  const typed = (
    key: string,
    { withVat = true, prices = {}, fees = {}, feesPer = {} }: TypedPrices,
  ) => ({
    ...blankPrices(place, key, yearOf(from), withVat ? vatRate(from) : '0'),
    from,
    to: addMonths(from, 11),
    prices,
    fees: Object.fromEntries(
      Object.entries(fees).map(([id, price]) => [id, { price, per: feesPer[id] ?? 'month' }]),
    ),
  })
  const all = [
    ...(year !== undefined || Object.keys(usual).length > 0
      ? [{ ...blankYear(place, TODAY), total: year ?? '', ...usual }]
      : []),
    ...own.flatMap(([key, each]) => [
      ...(each.pasted
        ? [pastedRecord(place, key, publicationsOf(tariffs[key]!)[0]!, each.pasted)]
        : []),
      ...(each.own ? [typed(key, each.own)] : []),
      ...(each.ownConnection ? [{ ...typed(key, each.ownConnection), isConnection: true }] : []),
    ]),
    ...records.map((record) => ({ ...place, ...record })),
  ]
  const inputs = Object.fromEntries(
    own.flatMap(([key, each]) => (each.inputs ? [[key, each.inputs]] : [])),
  )
  const contracts = tariff || Object.keys(inputs).length > 0 ? [{ ...place, tariff, inputs }] : []
  return withRecords({ included, contracts, usage: [], prices: [] }, all as HomeRecord[])
}

/** The opening example, a house of 150 m² for four in Helsinki, with some things entered. */
export function homeWith(entered: Entered = {}): Home {
  const { facts, water, heat, tariffs: byTariff, ...settings } = entered
  const opening = newHome('test', entered.from || TODAY)
  const home = {
    ...opening,
    ...settings,
    facts: { ...opening.facts, ...(facts?.town && { heating: 'district' as const }), ...facts },
  }
  return {
    ...home,
    water: supplyWith(home, 'water', entered),
    heat: supplyWith(home, 'heat', entered),
  }
}

export function eachMonth(figure: string): SupplyEntered {
  return { byMonth: true, months: Array<string>(12).fill(figure) }
}

/** Prices typed with VAT for one calendar year. */
export function typedFor(
  year: number,
  tariff: string,
  prices: object,
  fees: Record<string, string> = {},
) {
  const monthly = Object.entries(fees).map(([id, price]) => [id, { price, per: 'month' }])
  const includesVat = vatRate(`${year}-01`)
  return {
    type: 'prices',
    source: 'typed',
    ...calendarYear(year),
    tariff,
    includesVat,
    prices,
    fees: Object.fromEntries(monthly),
  }
}

export const riseFor = (year: number, percent: string) => ({
  type: 'rise',
  source: 'typed',
  ...calendarYear(year),
  percent,
})

/** The prices of a water bill for one calendar year. */
export function waterBillFor(year: number, water: string, wastewater: string, basic: string) {
  const span = calendarYear(year)
  const units = { water: [water], wastewater: [wastewater] }
  return {
    type: 'bill',
    source: 'bill',
    ...span,
    billed: span,
    includesVat: vatRate(span.to),
    units,
    basic,
  }
}

export const usedIn = (from: string, to: string, quantity: string) => ({
  type: 'period',
  source: 'bill',
  from,
  to,
  quantity,
})

export const fileFrom = (from: string, usage: (string | number)[]) => ({
  type: 'months',
  source: 'file',
  from,
  usage: usage.map(String),
  incomplete: [],
})

export const chosen = (key: string): Chosen => ({ key, tariff: tariffs[key]! })

export function costUnder(key: string, home: Home, context = AS_PRINTED): Cost {
  const { service } = tariffs[key]!
  const meter = home.questions.asMetered?.[service]
    ? latestMeterRecord(home[service], home.facts)
    : undefined
  return costOf(resolveCost({ ...demandOf(home, service, context), meter }, chosen(key)))
}

export function costWith(key: string, entered: Entered, context = AS_PRINTED): Cost {
  return costUnder(key, homeWith(entered), context)
}

export function priced(key: string, entered: Entered, context = AS_PRINTED): Priced {
  const { result } = costWith(key, entered, context)
  if (isPriced(result)) return result
  throw new Error(`Not priced: ${JSON.stringify(result)}`)
}

export const faultsIn = ({ result }: { result: Outcome }): string[] => faults(problemsOf([result]))

export const faults = (problems: Problem[]): string[] =>
  problems.map(({ name, code }) => `${name}:${code}`)

const Exact = Decimal.clone({ precision: 100 })

export const total = (figures: readonly string[]): string => Exact.sum(0, ...figures).toFixed()
