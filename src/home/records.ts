import { yearOf } from '../common/month.ts'
import { withValue } from '../common/tree.ts'
import { LISTS, suits } from '../tariffs/catalogue.ts'
import { buildingOf } from './facts.ts'
import type {
  Answers,
  Contract,
  Facts,
  HomeRecord,
  PriceRecord,
  Supply,
  UsageRecord,
} from './home.ts'

/** The town and kind of home that a record is for. */
export type Place = Pick<Facts, 'town' | 'building'>

export function placeOf({ town, building }: Place): Place {
  return { town, building }
}

export function isAt(place: Place): (other: Place) => boolean {
  return ({ town, building }) => town === place.town && building === place.building
}

export function isUsageRecord(record: HomeRecord): record is UsageRecord {
  return record.type !== 'prices' && record.type !== 'bill' && record.type !== 'rise'
}

function subjectOf(record: HomeRecord): unknown[] {
  switch (record.type) {
    case 'year':
    case 'bought':
      return []
    case 'reading':
      return [record.date, record.isNewMeter ?? false]
    case 'period':
    case 'noLeak':
      return [record.from, record.to]
    case 'months':
      return [record.from, record.usage.length]
    case 'prices': {
      const start = record.source === 'typed' ? yearOf(record.from) : record.from
      return [record.tariff, record.isConnection ?? false, start]
    }
    case 'bill':
      return [yearOf(record.from), record.billed.from, record.billed.to]
    case 'rise':
    case 'power':
      return [record.from]
  }
}

/** Two records with the same identity speak of the same thing, so the later replaces the earlier. */
export function identityOf(record: HomeRecord): string {
  return [record.town, record.building, record.type, ...subjectOf(record)].join(' ')
}

export function recordsOf({ usage, prices }: Supply): HomeRecord[] {
  return [...usage, ...prices]
}

/** The supply's record with this one's identity. */
export function storedAs<Kind extends HomeRecord>(supply: Supply, record: Kind): Kind | undefined {
  const identity = identityOf(record)
  return recordsOf(supply).find((each) => identityOf(each) === identity) as Kind | undefined
}

/** A record with no figure yet holds only its form's choices, such as the unit. */
export function hasFigures(record: HomeRecord): boolean {
  if (record.type === 'year') return record.total !== '' || record.months.some(Boolean)
  if (record.type === 'bought') return record.amount !== ''
  if (record.type === 'rise') return record.percent !== ''
  if (record.type !== 'prices') return true
  const fees = Object.values(record.fees).map((fee) => fee?.price)
  return [...Object.values(record.prices), ...fees].some(Boolean)
}

export function withoutRecords(supply: Supply, records: readonly HomeRecord[]): Supply {
  const gone = new Set(records.map(identityOf))
  const stays = (record: HomeRecord): boolean => !gone.has(identityOf(record))
  return { ...supply, usage: supply.usage.filter(stays), prices: supply.prices.filter(stays) }
}

/** Adds records as the latest entered, in place of any with the same identity. */
export function withRecords(supply: Supply, records: readonly HomeRecord[]): Supply {
  const { usage, prices } = withoutRecords(supply, records)
  return {
    ...supply,
    usage: [...usage, ...records.filter(isUsageRecord)],
    prices: [
      ...prices,
      ...records.filter((record): record is PriceRecord => !isUsageRecord(record)),
    ],
  }
}

/** A new kind of home keeps the utility picked in its town, if that sells to it. */
export function contractOf({ contracts }: Supply, place: Place): Contract {
  const own = contracts.find(isAt(place))
  if (own) return own
  const picked = contracts.findLast(({ town }) => town === place.town)?.tariff ?? ''
  const isSold = suits(LISTS.get(picked) ?? {}, buildingOf(place))
  return { ...placeOf(place), tariff: isSold ? picked : '', inputs: {} }
}

export function withContract(supply: Supply, contract: Contract): Supply {
  const others = supply.contracts.filter((each) => !isAt(contract)(each))
  return { ...supply, contracts: [...others, contract] }
}

/** An undefined answer is taken back. */
export function withAnswers(
  supply: Supply,
  place: Place,
  tariff: string,
  answers: Answers,
): Supply {
  const contract = Object.entries(answers).reduce(
    (next, [id, answer]) => withValue(next, ['inputs', tariff, id], answer),
    contractOf(supply, place),
  )
  return withContract(supply, contract)
}
