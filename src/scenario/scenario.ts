import type { FieldPath } from 'react-hook-form'
import type * as z from 'zod/mini'
import { isSame } from '../common/tree.ts'
import type { Service } from '../pricing/tariff/types.ts'
import { OPENING_TOWN } from '../tariffs/towns.ts'
import type { Entry } from './entry.ts'
import type { scenarioSchema } from './schema.ts'

export const BUILDINGS = ['detached', 'terraced', 'flats'] as const
/** A whole building, or one flat in a block. */
export const HOME_KINDS = [...BUILDINGS, 'flat'] as const
/** No longer offered, but stored scenarios and an embed without a town have it. */
export const ELSEWHERE = 'elsewhere'

export const SERVICES: readonly Service[] = ['water', 'heat']
export const MAX_KEPT = 3
export const MAX_NAME = 60

export type Scenario = z.output<typeof scenarioSchema>
/** A field's place in a scenario, such as `home.floorArea`. */
export type ScenarioPath = FieldPath<Scenario>

export type Home = Scenario['home']
export type HomeKind = Home['building']
export type Part = Scenario['water']
export type MeterMonths = NonNullable<Part['meter']>
export type TariffEntries = NonNullable<Scenario['tariffs'][string]>
export type Answers = NonNullable<TariffEntries['inputs']>
export type Answer = NonNullable<Answers[string]>
export type OwnPrices = NonNullable<TariffEntries['own']>
export type Publication = NonNullable<TariffEntries['publication']>
export type BillEntries = NonNullable<NonNullable<Scenario['bills']>['water']>
export type Correction = NonNullable<NonNullable<Scenario['corrections']>['water']>
export type SideView = keyof NonNullable<Scenario['trials']>
export type Trial = NonNullable<NonNullable<Scenario['trials']>[SideView]>

/** What a visitor has in storage. */
export interface Saved {
  scenario: Scenario
  kept: Scenario[]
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

export function includedServices(scenario: Scenario): Service[] {
  return SERVICES.filter((service) => scenario[service].included)
}

export function nothingSaved(): Saved {
  return { scenario: newScenario(), kept: [] }
}

/** Whether one is a copy of the other, whatever their names. */
export function isCopy(one: Scenario, other: Scenario): boolean {
  return isSame({ ...one, name: other.name, withVat: other.withVat }, other)
}

/** For a scenario that is kept without a name of its own. */
export function freeName(town: string, kept: readonly Scenario[]): string {
  let free = town
  for (let count = kept.length + 1; kept.some(({ name }) => name === free); count++)
    free = `${town} ${count}`
  return free
}
