import * as z from 'zod/mini'
import type { Month } from '../../common/month.ts'
import { newHome } from '../../home/home.ts'
import {
  answersSchema,
  billSchema,
  factsSchema,
  invoicesSchema,
  joiningSchema,
  SCHEMA_PARTS,
} from '../../home/schema.ts'
import { MAX_MONTHS } from '../../pricing/request.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { VAT_RATES } from '../../pricing/vat.ts'

// Version 2 stored scenarios. Only its migration reads this shape, and it never changes.

const { text, entry, month, decimal, flag, start, twelve, byName } = SCHEMA_PARTS
const year = z.string().check(z.regex(/^20\d\d$/))

const supply = z.object({
  included: flag,
  tariff: text,
  mode: z.enum(['year', 'months']),
  inKwh: flag,
  year: entry,
  months: twelve(entry),
  meter: z.nullable(
    z.object({
      from: month,
      usage: z.array(decimal).check(z.minLength(1), z.maxLength(MAX_MONTHS)),
      incomplete: z.array(month),
    }),
  ),
  asMetered: z.optional(flag),
})

const ownPrices = z.partial(
  z.object({
    withVat: flag,
    /** By the price's key, with '~' for '.'. */
    prices: z.record(z.string(), z.optional(entry)),
    fees: byName(entry),
    feesPer: byName(z.enum(['month', 'year'])),
  }),
)

const tariffs = byName(
  z.partial(
    z.object({
      inputs: answersSchema,
      changed: answersSchema,
      own: ownPrices,
      ownConnection: ownPrices,
      publication: z.nullable(z.object({ from: month, withVat: flag, prices: twelve(decimal) })),
    }),
  ),
)

/** What the outlook or the connection had in place of the scenario's own figures. */
const trial = z.partial(
  z.object({
    from: start,
    yearlyRise: entry,
    home: z.partial(factsSchema),
    water: z.partial(supply),
    heat: z.partial(supply),
    inputs: byName(answersSchema),
  }),
)

/** What an applied bill said of the year. */
const correction = z.object({
  town: text,
  building: text,
  from: month,
  to: month,
  used: decimal,
  year: z.object({ value: decimal, low: decimal, high: decimal }),
  prices: byName(z.union([z.array(decimal).check(z.maxLength(1)), twelve(decimal)])),
  basic: decimal,
  includesVat: z.enum(['0', ...VAT_RATES]),
})

function byService<Item extends z.ZodMiniType>(
  item: Item,
): Record<Service, z.ZodMiniOptional<Item>> {
  return { water: z.optional(item), heat: z.optional(item) }
}

export const scenarioSchema = z.object({
  name: text,
  from: start,
  withVat: flag,
  yearlyRise: entry,
  home: factsSchema,
  water: supply,
  heat: supply,
  connection: z.object({ tariff: text, change: flag }),
  billing: invoicesSchema,
  tariffs,
  otherTowns: z.optional(byName(z.object({ water: text, heat: text, tariffs }))),
  bills: z.optional(
    z.object({ service: z.optional(z.enum(['water', 'heat'])), ...byService(billSchema) }),
  ),
  corrections: z.optional(z.object(byService(correction))),
  budget: z.optional(
    z.partial(
      z.object({
        name: text,
        madeIn: year,
        year,
        thisYear: flag,
        rises: z.object(byService(entry)),
      }),
    ),
  ),
  joining: z.optional(joiningSchema),
  trials: z.optional(z.partial(z.object({ outlook: trial, connection: trial }))),
})

export type Scenario = z.output<typeof scenarioSchema>
export type OldEntries = NonNullable<Scenario['tariffs'][string]>
export type OldCorrection = z.output<typeof correction>
export type OldTrial = z.output<typeof trial>

export function blankScenario(today: Month): Scenario {
  const months = Array<string>(12).fill('')
  const blank = {
    included: true,
    tariff: '',
    mode: 'year',
    inKwh: false,
    year: '',
    months,
    meter: null,
  } as const
  return {
    name: '',
    from: '',
    withVat: true,
    yearlyRise: '',
    home: newHome('', today).facts,
    water: blank,
    heat: blank,
    connection: { tariff: '', change: false },
    billing: { advance: '', large: false, final: false },
    tariffs: {},
  }
}
