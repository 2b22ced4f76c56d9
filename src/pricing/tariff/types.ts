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
/** How far the truth may lie under and over a figure. */
export interface Spread {
  under: number
  over: number
}
/** A list of a tariff file, with what only the lists that we make ourselves can say. */
export type PriceList = Part<'lists'>[number] & {
  /** A user typed it in. */
  own?: true
  /** Its other calendar months are only worked from these. */
  sureMonths?: number[]
  /** A town's published figures. They serve for earlier years too, by the index. */
  local?: true
  /** As shares of its prices, in their own year. */
  spread?: Spread
}
export type Price = NonNullable<PriceList['prices']>[string]
export type Source = PriceList['source']
export type Charge = Part<'charges'>[number]
export type ConnectionTerms = Part<'connection'>
export type ChargeRule = ConnectionTerms['charges'][number]
export type Refusal = Part<'refusals'>[number]
export type Billing = Part<'billing'>
export type Curve = Part<'curves'>[number]
export type Example = Part<'examples'>[number]
