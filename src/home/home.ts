import type * as z from 'zod/mini'
import type { Month } from '../common/month.ts'
import { isSame } from '../common/tree.ts'
import type { Service } from '../pricing/tariff/types.ts'
import { OPENING_TOWN } from '../tariffs/towns.ts'
import type { homeSchema } from './schema.ts'

export const BUILDINGS = ['detached', 'terraced', 'flats'] as const
/** A whole building, or one flat in a block. */
export const HOME_KINDS = [...BUILDINGS, 'flat'] as const
/** No longer offered, but stored homes and an embed without a town have it. */
export const ELSEWHERE = 'elsewhere'

export const SERVICES: readonly Service[] = ['water', 'heat']
export const MAX_NAME = 60

export type Home = z.output<typeof homeSchema>
export type Facts = Home['facts']
export type HomeKind = Facts['building']
export type Supply = Home['water']
export type Contract = Supply['contracts'][number]
export type Answers = NonNullable<Contract['inputs'][string]>
export type Answer = NonNullable<Answers[string]>
export type Questions = Home['questions']

export type UsageRecord = Supply['usage'][number]
export type UsualYear = Extract<UsageRecord, { type: 'year' }>
export type BoughtYear = Extract<UsageRecord, { type: 'bought' }>
export type UsagePeriod = Extract<UsageRecord, { type: 'period' }>
export type MeterMonths = Extract<UsageRecord, { type: 'months' }>
export type MeterReading = Extract<UsageRecord, { type: 'reading' }>
export type PowerRecord = Extract<UsageRecord, { type: 'power' }>
export type PriceRecord = Supply['prices'][number]
export type TariffRecord = Extract<PriceRecord, { type: 'prices' }>
export type BillRecord = Extract<PriceRecord, { type: 'bill' }>
export type RiseRecord = Extract<PriceRecord, { type: 'rise' }>
export type HomeRecord = UsageRecord | PriceRecord

function newSupply(): Supply {
  return { included: true, contracts: [], usage: [], prices: [] }
}

export function newHome(id: string, today: Month): Home {
  return {
    id,
    name: '',
    created: today,
    facts: {
      town: OPENING_TOWN,
      building: 'detached',
      station: 'Jyväskylä',
      floorArea: null,
      people: null,
      decade: '1980',
      dwellings: '',
    },
    water: newSupply(),
    heat: newSupply(),
    from: '',
    yearlyRise: '',
    withVat: true,
    isCompared: true,
    questions: {},
  }
}

export function isUntouched(home: Home): boolean {
  return isSame(home, newHome(home.id, home.created))
}

export function includedServices(home: Home): Service[] {
  return SERVICES.filter((service) => home[service].included)
}

/** The first of the twelve months that the home is shown for. */
export function startOf({ from, sharedIn }: Pick<Home, 'from' | 'sharedIn'>, today: Month): Month {
  return from || sharedIn || today
}
