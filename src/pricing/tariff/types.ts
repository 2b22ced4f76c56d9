import type * as z from 'zod/mini'
import type { tariffSchema } from './schema.ts'

export type Tariff = z.output<typeof tariffSchema>

type Field<Key extends keyof Tariff> = NonNullable<Tariff[Key]>

export type Text = Tariff['name']
export type Language = keyof Text
export type Service = Tariff['service']
export type Building = Field<'buildings'>[number]
export type Input = Field<'inputs'>[string]
export type NumberInput = Extract<Input, { type: 'number' }>
export type Table = Field<'tables'>[string]
export type Row = Table['rows'][number]
/** How far the truth may lie under and over a figure. */
export interface Spread {
  under: number
  over: number
}
/** A list of a tariff file, with what only the lists that we make ourselves can say. */
export type PriceList = Field<'lists'>[number] & {
  /** A town's published figures. They serve for earlier years too, by the index. */
  local?: true
  /** As shares of its prices, in their own year. */
  spread?: Spread
}
export type Price = NonNullable<PriceList['prices']>[string]
export type Source = PriceList['source']
export type Charge = Field<'charges'>[number]
export type ConnectionTerms = Field<'connection'>
export type ChargeRule = ConnectionTerms['charges'][number]
export type Refusal = Field<'refusals'>[number]
export type Billing = Field<'billing'>
export type Curve = Field<'curves'>[number]
export type Example = Field<'examples'>[number]
