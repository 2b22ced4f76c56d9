import * as z from 'zod/mini'
import { input } from './schema-inputs.ts'
import {
  about,
  building,
  decimal,
  formula,
  link,
  listOf,
  month,
  name,
  optionId,
  phrase,
  text,
  unit,
} from './schema-parts.ts'
import { priceDeclaration, priceList, priceName, table } from './schema-prices.ts'

const notice = z.strictObject({
  id: name,
  when: z.optional(formula),
  text: about('Shown beside the line.', text),
})

const fee = {
  id: name,
  label: text,
  when: z.optional(about('A condition. The line is on the bill only then.', formula)),
  amount: about('Euros, as a formula. VAT is taken care of.', formula),
  notices: z.optional(about('What is assumed where the list is silent.', listOf(notice))),
}

const refusals = z.optional(
  about(
    'Cases that the list gives no price for.',
    listOf(z.strictObject({ when: formula, field: name, text })),
  ),
)

const connectionTerms = z.strictObject({
  vat: z.enum(['added', 'none']),
  refundable: z.optional(about('Leave out if the list does not say.', z.boolean())),
  transferable: z.optional(about('Leave out if the list does not say.', z.boolean())),
  notIncluded: z.optional(listOf(text)),
  refusals,
  charges: listOf(z.strictObject(fee)),
})

const billing = z.strictObject({
  billsPerYear: about('All but the last go by an estimate.', z.literal([2, 3, 4, 6, 12])),
  largeConsumerBillsPerYear: about('All go by readings.', z.literal([2, 3, 4, 6, 12])),
  carryChargesUnder: decimal,
  refundCreditsOver: decimal,
  waiveFinalBillUnder: decimal,
  reminderFee: z.optional(decimal),
})

const curve = z.strictObject({
  label: text,
  input: about('The number input along the curve.', name),
  show: about('The formula to draw, without VAT.', formula),
  unit: z.optional(unit),
  at: about('The values of the input at the corners of the curve.', listOf(decimal, 2)),
  stepped: z.optional(z.boolean()),
})

const example = z.strictObject({
  name: z.optional(phrase),
  call: z.enum(['estimate', 'connectionFee']),
  request: z.record(z.string(), z.unknown()),
  expected: z.strictObject({
    net: z.optional(decimal),
    gross: z.optional(decimal),
    monthlyGross: z.optional(listOf(decimal)),
  }),
})

export const tariffSchema = z.strictObject({
  $schema: z.optional(phrase),
  version: about('The version of the file format.', z.literal(1)),
  id: optionId,
  name: text,
  service: about('Water is priced by the m³, heat by the MWh.', z.enum(['water', 'heat'])),
  from: z.optional(about('The first month priced, if not that of the earliest list.', month)),
  buildings: z.optional(about('The only kinds of home that it is sold to.', listOf(building))),
  town: z.optional(
    about('The id of the utility’s municipality, which gives the climate.', optionId),
  ),
  pricesUrl: z.optional(about('Where the utility publishes its current prices.', link)),
  inputs: z.optional(about('The fields of the form, in order.', z.record(name, input))),
  prices: z.optional(about('What each price is called.', z.record(priceName, priceDeclaration))),
  lists: z.optional(about('The prices themselves, by date.', listOf(priceList))),
  tables: z.optional(about('Tables of factors that have no date.', z.record(name, table))),
  labels: z.optional(
    about(
      'What a value or a "table.column" of factors is called where a line is explained.',
      z.record(priceName, z.strictObject({ label: text, unit: z.optional(unit) })),
    ),
  ),
  values: z.optional(about('Formulas that other formulas use by name.', z.record(name, formula))),
  refusals,
  charges: z.optional(
    about(
      'The lines of the running bill.',
      listOf(z.strictObject({ ...fee, per: z.enum(['month', 'year']) })),
    ),
  ),
  connection: z.optional(about('The fee for a new connection.', connectionTerms)),
  additionalConnection: z.optional(about('The fee for a change to one.', connectionTerms)),
  billing: z.optional(about('How the bills arrive.', billing)),
  curves: z.optional(about('Charts of where the building stands.', listOf(curve))),
  examples: z.optional(about('Worked examples, run by "taksa check".', listOf(example))),
})
