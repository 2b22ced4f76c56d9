import type { Service, Tariff } from '../pricing/tariff/types.ts'
import type { Tariffs } from '../tariffs/catalogue.ts'
import { optionFor } from './cost/fields.ts'
import { buildingOf } from './facts.ts'
import {
  type Answers,
  type Contract,
  type Home,
  type HomeRecord,
  SERVICES,
  type Supply,
} from './home.ts'
import {
  contractOf,
  hasFigures,
  isAt,
  type Place,
  placeOf,
  recordsOf,
  storedAs,
  withAnswers,
  withContract,
  withoutRecords,
  withRecords,
} from './records.ts'

function hasAnswers({ inputs }: Contract): boolean {
  return Object.values(inputs).some((answers) =>
    Object.values(answers ?? {}).some((answer) => answer !== ''),
  )
}

/** What was entered under another town or kind of home. */
export interface SetAside {
  place: Place
  records: { service: Service; record: HomeRecord }[]
  /** Whether a tariff's own questions were answered there, such as the size of the meter. */
  hasAnswers: boolean
}

export function setAsideIn(home: Pick<Home, 'facts' | Service>): SetAside[] {
  const records = SERVICES.flatMap((service) =>
    recordsOf(home[service])
      .filter(hasFigures)
      .map((record) => ({ service, record })),
  )
  const contracts = SERVICES.flatMap((service) => home[service].contracts).filter(hasAnswers)
  const places = [...records.map(({ record }) => record), ...contracts].map(placeOf)
  return places
    .filter((place, index) => places.findIndex(isAt(place)) === index && !isAt(place)(home.facts))
    .map((place) => ({
      place,
      records: records.filter(({ record }) => isAt(place)(record)),
      hasAnswers: contracts.some(isAt(place)),
    }))
}

function withSupplies(home: Home, change: (supply: Supply) => Supply): Home {
  return { ...home, water: change(home.water), heat: change(home.heat) }
}

/** The home with only what was entered under the places that `stays` accepts. */
export function keepingPlaces(home: Home, stays: (place: Place) => boolean): Home {
  return withSupplies(home, ({ included, contracts, usage, prices }) => ({
    included,
    contracts: contracts.filter(stays),
    usage: usage.filter(stays),
    prices: prices.filter(stays),
  }))
}

/** The home as it is now, with nothing that is set aside. A pick that it inherits stays. */
export function withoutSetAside(home: Home): Home {
  const withOwnContracts = withSupplies(home, (supply) => {
    const contract = contractOf(supply, home.facts)
    return contract.tariff ? withContract(supply, contract) : supply
  })
  return keepingPlaces(withOwnContracts, isAt(home.facts))
}

/** A tariff's property type follows the kind of home, so a new kind drops that answer. */
function answersFor(place: Place, answers: Answers, tariff: Tariff | undefined): Answers {
  const follows = (id: string): boolean => {
    const input = tariff?.inputs?.[id]
    return input !== undefined && optionFor(input, buildingOf(place)) !== undefined
  }
  return Object.fromEntries(Object.entries(answers).filter(([id]) => !follows(id)))
}

/** Makes what was entered under another place count for the home as it is now. */
export function withMovedRecords(home: Home, from: Place, tariffs: Tariffs): Home {
  const here = placeOf(home.facts)
  if (isAt(here)(from)) return home
  return withSupplies(home, (supply) => {
    const records = recordsOf(supply).filter(isAt(from))
    const moved = records
      .map((record) => ({ ...record, ...here }))
      .filter((record) => hasFigures(record) || !storedAs(supply, record))
    const inputs = Object.entries(supply.contracts.find(isAt(from))?.inputs ?? {})
    const next = inputs.reduce(
      (each, [key, answers = {}]) =>
        withAnswers(
          each,
          here,
          key,
          from.building === here.building ? answers : answersFor(here, answers, tariffs.get(key)),
        ),
      withRecords(withoutRecords(supply, records), moved),
    )
    const contracts = next.contracts.map((each) =>
      isAt(from)(each) ? { ...each, inputs: {} } : each,
    )
    return { ...next, contracts }
  })
}
