import * as z from 'zod/mini'
import { about, decimal, link, listOf, month, name, optionId, text, unit } from './schema-parts.ts'

const row = z.catchall(
  z.object({
    is: z.optional(
      about('The option or options of this row.', z.union([optionId, listOf(optionId)])),
    ),
    upTo: z.optional(about('The upper limit, which belongs to this row.', decimal)),
    below: z.optional(about('The upper limit, which belongs to the next row.', decimal)),
  }),
  z.nullable(decimal),
)

export const table = z.strictObject({
  by: about('The input or value that picks the row.', name),
  rows: listOf(row),
})

export const priceName = z
  .string()
  .check(
    z.regex(
      /^[A-Za-z][A-Za-z0-9]{0,39}(\.[A-Za-z][A-Za-z0-9]{0,39})?$/,
      'is not a usable name. Write a name such as "energy", or "table.column".',
    ),
  )

export const priceDeclaration = z.strictObject({
  label: text,
  unit: about('Such as "€/m³" or "€/kW/year". "factor" marks a coefficient with no VAT.', unit),
})

const season = z.strictObject({
  months: about('1 is January.', listOf(z.int().check(z.gte(1), z.lte(12)))),
  price: decimal,
})

const price = z.union([
  decimal,
  z.strictObject({
    perMonth: z.optional(about('A yearly price that this list prints by the month.', decimal)),
    byMonth: z.optional(about('Twelve prices, January first.', listOf(decimal))),
    seasons: z.optional(about('Seasons that cover each month once.', listOf(season))),
    confirmed: z.optional(about('Monthly prices from the list’s first month.', listOf(decimal))),
    forecast: z.optional(about('The months after the confirmed: twelve in all.', listOf(decimal))),
  }),
])

const source = z.strictObject({ title: text, url: z.optional(link) })

export const priceList = z.strictObject({
  from: about('The first month of these prices.', month),
  to: z.optional(about('Their last month. Left out, they count for twelve months.', month)),
  source,
  includesVat: about('The VAT rate in the prices as written here: "0", "24" or "25.5".', decimal),
  typical: z.optional(about('Marks prices that are no utility’s own, but typical.', z.boolean())),
  prices: z.optional(z.record(name, price)),
  tables: z.optional(about('Tables whose columns are prices.', z.record(name, table))),
  unchanged: z.optional(about('Earlier prices and tables that stay in force.', listOf(name))),
})
