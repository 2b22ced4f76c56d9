import type { Month } from '../common/month.ts'
import type { Building, Service } from '../pricing/tariff/types.ts'
import { OPENING_TOWN } from '../tariffs/towns.ts'
import type { Station } from '../usage/climate.ts'
import type { Decade } from '../usage/household.ts'
import type { Entry } from './entry.ts'

export const SERVICES: readonly Service[] = ['water', 'heat']
export const BUILDINGS: readonly Building[] = ['detached', 'terraced', 'flats']
/** A whole building, or one flat in a block. */
export type HomeKind = Building | 'flat'
export const HOME_KINDS: readonly HomeKind[] = [...BUILDINGS, 'flat']
/** No longer offered, but stored scenarios and an embed without a town have it. */
export const ELSEWHERE = 'elsewhere'
export const MAX_KEPT = 3
export const MAX_NAME = 60

export interface Home {
  town: string
  /** Counts only `ELSEWHERE`. */
  station: Station
  building: HomeKind
  /** `null` until touched: the example for the kind of building stands in. */
  floorArea: Entry | null
  people: Entry | null
  decade: Decade
  dwellings: Entry
}

export interface MeterMonths {
  from: Month
  usage: string[]
  incomplete: Month[]
}

/** Water or heat. */
export interface Part {
  included: boolean
  /** '' leaves it to the town. */
  tariff: string
  mode: 'year' | 'months' | 'meter'
  /** Whether heat is typed in kWh rather than MWh. */
  inKwh: boolean
  year: Entry
  /** January first. */
  months: Entry[]
  meter: MeterMonths | null
}

export type Answer = Entry | boolean | string[]
export type Answers = Partial<Record<string, Answer>>

export interface OwnPrices {
  withVat?: boolean
  /** By the price's key, with '~' for '.', which a form takes for a step down its tree. */
  prices?: Partial<Record<string, Entry>>
  fees?: Partial<Record<string, Entry>>
  feesPer?: Partial<Record<string, 'month' | 'year'>>
}

/** Twelve monthly prices that the user pasted. */
export interface Publication {
  from: Month
  withVat: boolean
  prices: string[]
}

/** Kept for each tariff, so that trying another utility loses nothing. */
export interface TariffEntries {
  inputs?: Answers
  /** The inputs that a change to the connection gives new values. */
  changed?: Answers
  own?: OwnPrices
  ownConnection?: OwnPrices
  publication?: Publication | null
}

/** Everything that a person has entered. */
export interface Scenario {
  name: string
  /** '' is the present month. */
  from: Month
  withVat: boolean
  yearlyRise: Entry
  home: Home
  water: Part
  heat: Part
  connection: { tariff: string; change: boolean }
  billing: { advance: Entry; large: boolean; final: boolean }
  tariffs: Partial<Record<string, TariffEntries>>
}

function newPart(): Part {
  const months = Array<Entry>(12).fill('')
  return { included: true, tariff: '', mode: 'year', inKwh: false, year: '', months, meter: null }
}

export function newScenario(): Scenario {
  return {
    name: '',
    from: '',
    withVat: true,
    yearlyRise: '',
    home: {
      town: OPENING_TOWN,
      station: 'Jyväskylä',
      building: 'detached',
      floorArea: null,
      people: null,
      decade: '1980',
      dwellings: '',
    },
    water: newPart(),
    heat: newPart(),
    connection: { tariff: '', change: false },
    billing: { advance: '', large: false, final: false },
    tariffs: {},
  }
}
