import { daysIn, type Month, yearOf } from '../../common/month.ts'
import { isSame } from '../../common/tree.ts'
import { localKeys } from '../../home/cost/choose-tariff.ts'
import type { Supply, UsageRecord } from '../../home/home.ts'
import { blankRise, calendarYear } from '../../home/prices/read-prices.ts'
import { isAt, type Place, placeOf } from '../../home/records.ts'
import { blankYear } from '../../home/usage/usual-year.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { FROM_BILL, isTypical, LISTS, TYPICAL } from '../../tariffs/catalogue.ts'
import {
  billPrices,
  connectionRecords,
  type Dating,
  pastedPrices,
  pricesFromInputs,
  typedPrices,
} from './from-2-prices.ts'
import type { Scenario } from './version-2.ts'

function usageRecords(scenario: Scenario, service: Service, today: Month): UsageRecord[] {
  const { mode, inKwh, year, months, meter } = scenario[service]
  const blank = blankYear(scenario.home, today)
  const usual = { ...blank, total: year, months, byMonth: mode === 'months', inKwh }
  const records: UsageRecord[] = isSame(usual, blank) ? [] : [usual]
  // A file's months counted only as far as they had been copied into the typed ones.
  if (meter)
    records.push({
      type: 'months',
      ...placeOf(scenario.home),
      source: 'file',
      ...meter,
      isLeftOut: true,
    })
  const bill = scenario.corrections?.[service]
  if (bill) {
    const days = { from: `${bill.from}-01`, to: `${bill.to}-${daysIn(bill.to)}` }
    records.push({
      type: 'period',
      ...placeOf(bill as Place),
      source: 'bill',
      ...days,
      quantity: bill.used,
      year: bill.year,
    })
  }
  return records
}

function serviceOfKey(key: string): Service {
  return LISTS.get(key)?.service ?? (key.endsWith('heat') ? 'heat' : 'water')
}

/** The first month of the typical tariffs, over which own prices are laid. */
const FIRST_TYPICAL = '2015-01'

/** One town's picked utility, answers and prices. */
function townEntries(
  service: Service,
  picked: string,
  tariffs: Scenario['tariffs'],
  dating: Dating,
  connection: Dating,
): Pick<Supply, 'contracts' | 'prices'> {
  const { place } = dating
  const entries = Object.entries(tariffs).flatMap(([key, each]) =>
    each && serviceOfKey(key) === service ? [{ key, ...each }] : [],
  )
  const isByBill = picked === FROM_BILL[service] && dating.from >= FIRST_TYPICAL
  const prices = entries.flatMap((each) => [
    ...pastedPrices(each.key, each, place),
    ...(isByBill && isTypical(each.key) ? [] : typedPrices(each.key, each.own, dating)),
    ...connectionRecords(each.key, each.ownConnection, connection),
    ...(isByBill && each.key === picked
      ? pricesFromInputs(service, each.inputs ?? {}, dating)
      : []),
  ])
  const answered = entries.filter(({ key, inputs }) => inputs && !(isByBill && key === picked))
  const inputs = Object.fromEntries(answered.map((each) => [each.key, each.inputs]))
  const overTypical = localKeys(place, service).length > 0 ? TYPICAL[service] : ''
  const contract = { ...place, tariff: isByBill ? overTypical : picked, inputs }
  return { contracts: contract.tariff || answered.length > 0 ? [contract] : [], prices }
}

export interface Periods {
  today: Month
  shown: Dating
  /** Of the connection fee. */
  connection: Dating
  /** The year that the budget's announced rises were for. */
  riseYear: number
}

export function supplyFromVersion2(scenario: Scenario, service: Service, periods: Periods): Supply {
  const { shown, connection, riseYear, today } = periods
  const { place } = shown
  const { included, tariff, meter, asMetered } = scenario[service]
  const bill = scenario.corrections?.[service]
  const percent = scenario.budget?.rises?.[service]

  // Typed prices did not count beside a bill, and beside a rise they were the year before's.
  let typed = shown
  if (bill && isAt(place)(bill as Place) && yearOf(shown.from) >= yearOf(bill.to) - 1)
    typed = { place, ...calendarYear(yearOf(bill.to)) }
  else if (percent) typed = { place, ...calendarYear(riseYear - 1) }
  else if (meter && asMetered)
    typed = { ...shown, from: [meter.from, shown.from].sort()[0] as Month }

  const towns = [
    ...Object.entries(scenario.otherTowns ?? {}).flatMap(([town, other]) => {
      const dating = { ...shown, place: { ...place, town } }
      return other ? townEntries(service, other[service], other.tariffs, dating, dating) : []
    }),
    townEntries(service, tariff, scenario.tariffs, typed, connection),
  ]
  const billedUntil = percent ? { place, ...calendarYear(riseYear - 1) } : shown
  return {
    included,
    contracts: towns.flatMap(({ contracts }) => contracts),
    usage: usageRecords(scenario, service, today),
    prices: [
      ...towns.flatMap(({ prices }) => prices),
      ...(bill ? billPrices(service, bill, billedUntil) : []),
      ...(percent ? [{ ...blankRise(place, riseYear), percent }] : []),
    ],
  }
}
