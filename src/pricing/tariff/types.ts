import type * as z from 'zod/mini'
import type { tariffSchema } from './schema.ts'

export type Tariff = z.output<typeof tariffSchema>

type Part<Key extends keyof Tariff> = NonNullable<Tariff[Key]>

export type Text = Tariff['name']
export type Language = keyof Text
export type Service = Tariff['service']
export type Building = Part<'buildings'>[number]
export type Input = Part<'inputs'>[string]
export type NumberInput = Extract<Input, { type: 'number' }>
export type Table = Part<'tables'>[string]
export type Row = Table['rows'][number]
/**
 * A tariff file can say neither of these. `own` marks a list that a user typed in, and `sureMonths`
 * one whose other calendar months are only worked from those.
 */
export type PriceList = Part<'lists'>[number] & { own?: true; sureMonths?: number[] }
export type Price = NonNullable<PriceList['prices']>[string]
export type Source = PriceList['source']
export type Charge = Part<'charges'>[number]
export type ConnectionTerms = Part<'connection'>
export type ChargeRule = ConnectionTerms['charges'][number]
export type Refusal = Part<'refusals'>[number]
export type Billing = Part<'billing'>
export type Curve = Part<'curves'>[number]
export type Example = Part<'examples'>[number]
