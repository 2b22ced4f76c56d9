import * as z from 'zod/mini'
import { MONTH_PATTERN } from '../common/month.ts'
import { MAX_MONTHS } from '../pricing/request.ts'
import { VAT_RATES } from '../pricing/vat.ts'
import { PLACES } from '../tariffs/towns.ts'
import { STATIONS } from '../usage/climate.ts'
import { DECADES } from '../usage/household.ts'
import { ELSEWHERE, HOME_KINDS } from './scenario.ts'

const text = z.string().check(z.maxLength(200))
/** What a number field holds. See entry.ts. */
const entry = text
const month = z.string().check(z.regex(MONTH_PATTERN))
const year = z.string().check(z.regex(/^20\d\d$/))
const decimal = text.check(z.regex(/^\d+(\.\d+)?$/))
const flag = z.boolean()

function twelve<Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> {
  return z.array(item).check(z.minLength(12), z.maxLength(12))
}

function byName<Item extends z.ZodMiniType>(
  item: Item,
): z.ZodMiniRecord<typeof text, z.ZodMiniOptional<Item>> {
  return z.record(text, z.optional(item))
}

const home = z.object({
  town: z.enum<string[]>([...PLACES.keys(), ELSEWHERE]),
  /** Counts only `ELSEWHERE`. */
  station: z.enum(STATIONS),
  building: z.enum(HOME_KINDS),
  /** `null` until touched: the example for the kind of home stands in. */
  floorArea: z.nullable(entry),
  people: z.nullable(entry),
  decade: z.enum(DECADES),
  dwellings: entry,
})

/** Water or heat. */
const part = z.object({
  included: flag,
  /** '' leaves it to the town. */
  tariff: text,
  mode: z.enum(['year', 'months']),
  /** Whether heat is typed in kWh rather than MWh. */
  inKwh: flag,
  year: entry,
  /** January first. */
  months: twelve(entry),
  meter: z.nullable(
    z.object({
      from: month,
      usage: z.array(decimal).check(z.minLength(1), z.maxLength(MAX_MONTHS)),
      incomplete: z.array(month),
    }),
  ),
  /** The service's own view prices the meter's months. The home's total never does. */
  asMetered: z.optional(flag),
})

const answers = byName(z.union([text, flag, z.array(text)]))

const ownPrices = z.object({
  withVat: z.optional(flag),
  /** By the price's key, with '~' for '.', which a form takes for a step down its tree. */
  prices: z.optional(z.record(z.string(), z.optional(entry))),
  fees: z.optional(byName(entry)),
  feesPer: z.optional(byName(z.enum(['month', 'year']))),
})

/** Kept for each tariff, so that trying another utility loses nothing. */
const tariffs = byName(
  z.object({
    inputs: z.optional(answers),
    /** The inputs that a change to the connection gives new values. */
    changed: z.optional(answers),
    own: z.optional(ownPrices),
    ownConnection: z.optional(ownPrices),
    /** Twelve monthly prices that the user pasted. */
    publication: z.optional(
      z.nullable(z.object({ from: month, withVat: flag, prices: twelve(decimal) })),
    ),
  }),
)

/** '' is the present month. */
const from = z.union([month, z.enum([''])])

/** What a side view has in place of the home's own figures. */
const trial = z.partial(
  z.object({
    from,
    yearlyRise: entry,
    home: z.partial(home),
    water: z.partial(part),
    heat: z.partial(part),
    inputs: byName(answers),
  }),
)

/** A bill as it is copied. Dates stay as they were typed. */
const bill = z.partial(
  z.object({
    from: text,
    to: text,
    byReadings: flag,
    usage: entry,
    first: entry,
    last: entry,
    withVat: flag,
    prices: byName(entry),
    basicPer: z.enum(['month', 'year', 'period']),
    /** The day on which `newPrices` took effect. */
    changed: text,
    newPrices: byName(entry),
    other: entry,
    total: entry,
  }),
)

/** What a bill said of the year when it was taken into use. Checking another leaves it as it is. */
const correction = z.object({
  /** The home that the bill was for. */
  town: text,
  building: text,
  from: month,
  to: month,
  used: decimal,
  year: z.object({ value: decimal, low: decimal, high: decimal }),
  /** By line: one price for the whole year, or twelve from January. */
  prices: byName(z.union([z.array(decimal).check(z.maxLength(1)), twelve(decimal)])),
  /** A month's. */
  basic: decimal,
  includesVat: z.enum(['0', ...VAT_RATES]),
})

const fuel = z.partial(z.object({ amount: entry, price: entry }))

/** Each fuel keeps its own figures, since they are in its own units. */
const joining = z.partial(
  z.object({
    fuel: z.enum(['oil', 'electricity', 'pellets']),
    oil: fuel,
    electricity: fuel,
    pellets: fuel,
    /** Quotes for the connection, by town. */
    fees: byName(entry),
    equipment: entry,
    from,
  }),
)

/** In per cent, as announced for next year. */
const rises = z.partial(z.object({ water: entry, heat: entry }))

const budget = z.partial(
  z.object({
    name: text,
    /** `rises` are for the year after this one, or after the present year until it is set. */
    madeIn: year,
    /** The year picked. Until one is, `thisYear` chooses between `madeIn` and the year after. */
    year,
    thisYear: flag,
    rises,
  }),
)

/** Everything that a person has entered, in a link and in storage alike. */
export const scenarioSchema = z.object({
  name: text,
  from,
  withVat: flag,
  yearlyRise: entry,
  home,
  water: part,
  heat: part,
  connection: z.object({ tariff: text, change: flag }),
  billing: z.object({ advance: entry, large: flag, final: flag }),
  tariffs,
  /** By town: the prices typed and the utilities picked there, until it is chosen again. */
  otherTowns: z.optional(byName(z.object({ water: text, heat: text, tariffs }))),
  bills: z.optional(
    z.partial(z.object({ service: z.enum(['water', 'heat']), water: bill, heat: bill })),
  ),
  corrections: z.optional(z.partial(z.object({ water: correction, heat: correction }))),
  budget: z.optional(budget),
  joining: z.optional(joining),
  trials: z.optional(z.object({ outlook: z.optional(trial), connection: z.optional(trial) })),
})
