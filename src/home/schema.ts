import * as z from 'zod/mini'
import { MONTH_PATTERN } from '../common/month.ts'
import { MAX_MONTHS } from '../pricing/request.ts'
import { VAT_RATES } from '../pricing/vat.ts'
import { PLACES } from '../tariffs/towns.ts'
import { WAY_IDS } from './heating/ways.ts'
import { ELSEWHERE, type Home, HOME_KINDS } from './home.ts'
import { STATIONS } from './usage/climate.ts'
import { DECADES } from './usage/household.ts'

const text = z.string().check(z.maxLength(200))
/** What a number field holds. See entry.ts. */
const entry = text
const month = z.string().check(z.regex(MONTH_PATTERN))
const day = z.string().check(z.regex(/^[12]\d{3}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/))
const decimal = text.check(z.regex(/^\d+(\.\d+)?$/))
const flag = z.boolean()
/** '' is the present month. */
const start = z.union([month, z.enum([''])])

function twelve<Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> {
  return z.array(item).check(z.minLength(12), z.maxLength(12))
}

function byName<Item extends z.ZodMiniType>(
  item: Item,
): z.ZodMiniRecord<typeof text, z.ZodMiniOptional<Item>> {
  return z.record(text, z.optional(item))
}

/** What the schemas of earlier versions are built from too. */
export const SCHEMA_PARTS = { text, entry, month, decimal, flag, start, twelve, byName }

/** What a record was entered under. */
const place = {
  town: z.enum<string[]>([...PLACES.keys(), ELSEWHERE]),
  building: z.enum(HOME_KINDS),
}

export const factsSchema = z.object({
  ...place,
  /** Counts only `ELSEWHERE`. */
  station: z.enum(STATIONS),
  /** `null` until touched: the example for the kind of home stands in. */
  floorArea: z.nullable(entry),
  people: z.nullable(entry),
  decade: z.enum(DECADES),
  dwellings: entry,
  /** Unset until touched: the town and the kind of home then decide. */
  heating: z.optional(z.enum(WAY_IDS)),
})

const record = { ...place, source: z.enum(['typed', 'bill', 'file', 'pasted']) }
/** Set on a measurement that is kept, but does not count towards the normal year. */
const isLeftOut = z.optional(flag)

const usageRecord = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('year'),
    ...record,
    entered: month,
    total: entry,
    /** January first. They count only while `byMonth` is set. */
    months: twelve(entry),
    byMonth: flag,
    /** Whether heat is typed in kWh rather than MWh. */
    inKwh: flag,
  }),
  /** A usual year of heat, in the kWh, litres or tonnes that a way of heating buys. */
  z.object({
    type: z.literal('bought'),
    ...record,
    entered: month,
    way: z.enum(WAY_IDS.filter((way) => way !== 'district')),
    amount: entry,
  }),
  z.object({
    type: z.literal('period'),
    ...record,
    from: day,
    to: day,
    quantity: decimal,
    isLeftOut,
    /** The year that version 2 made of this bill. It stands until another record joins it. */
    year: z.optional(z.object({ value: decimal, low: decimal, high: decimal })),
  }),
  z.object({
    type: z.literal('months'),
    ...record,
    from: month,
    usage: z.array(decimal).check(z.minLength(1), z.maxLength(MAX_MONTHS)),
    incomplete: z.array(month),
    /** The days that are known of the incomplete months. */
    parts: z.optional(z.array(z.object({ from: day, to: day, quantity: decimal }))),
    isLeftOut,
  }),
  z.object({
    type: z.literal('reading'),
    ...record,
    date: day,
    value: decimal,
    /** The first reading of another meter, so that nothing is counted up to it. */
    isNewMeter: z.optional(flag),
    /** Of the time since the reading before. */
    isLeftOut,
  }),
  /** What the basic fee that starts in `from` rests on: kW and °C, as a meter file shows them. */
  z.object({
    type: z.literal('power'),
    ...record,
    from: month,
    power: z.optional(decimal),
    returnTemperature: z.optional(decimal),
  }),
  /** The user's word that a rise in water use is no leak. */
  z.object({ type: z.literal('noLeak'), ...record, from: day, to: day }),
])

const span = { from: month, to: month }
const includesVat = z.enum(['0', ...VAT_RATES])

/** As in pricing/dated-prices.ts, but a typed figure may be a mistake. */
const priceRecord = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('prices'),
    ...record,
    ...span,
    /** The key of the tariff whose prices they replace. */
    tariff: text,
    isConnection: z.optional(flag),
    includesVat,
    prices: byName(entry),
    fees: byName(z.object({ price: entry, per: z.enum(['month', 'year']) })),
    forecastFrom: z.optional(month),
  }),
  z.object({
    type: z.literal('bill'),
    ...record,
    ...span,
    includesVat,
    units: z.partialRecord(
      z.enum(['water', 'wastewater', 'energy']),
      z.union([z.array(decimal).check(z.maxLength(1)), twelve(decimal)]),
    ),
    basic: decimal,
    billed: z.object(span),
    knownUntil: z.optional(month),
  }),
  z.object({ type: z.literal('rise'), ...record, ...span, percent: entry }),
])

export const answersSchema = byName(z.union([text, flag, z.array(text)]))

const contract = z.object({
  ...place,
  /** The key of the tariff picked by hand. '' leaves it to the town. */
  tariff: text,
  /** By tariff, so that a look at another utility loses nothing. */
  inputs: byName(answersSchema),
})

const supply = z.object({
  included: flag,
  contracts: z.array(contract),
  /** In both lists the latest entered is last. */
  usage: z.array(usageRecord),
  prices: z.array(priceRecord),
})

/** A bill as it is copied. Dates stay as they were typed. */
export const billSchema = z.partial(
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
    /** The basic fee's days, where they are not those of the use. */
    feeFrom: text,
    feeTo: text,
    /** Paid already, and credited on a settlement. */
    advances: entry,
    other: entry,
    total: entry,
  }),
)

/** A housing company's bill for one flat's water. */
const flatBillSchema = z.partial(
  z.object({
    isByHead: flag,
    coldFirst: entry,
    coldLast: entry,
    hotFirst: entry,
    hotLast: entry,
    coldPrice: entry,
    hotPrice: entry,
    /** For one person and one month. */
    advance: entry,
    /** All of them together, in place of `advance`. */
    advances: entry,
    headFee: entry,
    people: entry,
    months: entry,
    other: entry,
    total: entry,
  }),
)

const fuel = z.partial(z.object({ amount: entry, price: entry }))

/** From formats 1 and 2. See heating/joining-entries.ts. */
export const joiningSchema = z.partial(
  z.object({
    fuel: z.enum(['oil', 'electricity', 'pellets']),
    oil: fuel,
    electricity: fuel,
    pellets: fuel,
    /** Quotes for the connection, by town. */
    fees: byName(entry),
    equipment: entry,
    from: start,
  }),
)

const offer = z.partial(
  z.object({ investment: entry, factor: entry, labour: entry, upkeep: entry }),
)

const heatingSchema = z.partial(
  z.object({
    offers: z.partialRecord(z.enum(WAY_IDS), offer),
    /** Quotes for joining district heat, by town. */
    fees: byName(entry),
    years: entry,
    interest: entry,
    radiators: entry,
    renewal: entry,
    hasSpouse: flag,
  }),
)

export const invoicesSchema = z.object({ advance: entry, large: flag, final: flag })

/** What one view asks that no other does. None of it changes the home's cost. */
const questions = z.partial(
  z.object({
    billService: z.enum(['water', 'heat', 'flat']),
    usageService: z.enum(['water', 'heat']),
    flatBill: flatBillSchema,
    waterBill: billSchema,
    heatBill: billSchema,
    heating: heatingSchema,
    joining: joiningSchema,
    invoices: invoicesSchema,
    budgetYear: z.int().check(z.gte(2000), z.lte(2100)),
    outlookTariff: text,
    /** The services whose own view prices a meter file's months, as they were. */
    asMetered: z.partial(z.object({ water: flag, heat: flag })),
    /** Its month is the start of the home's period until another is picked. */
    connection: z.partial(
      z.object({ tariff: text, month: start, isChange: flag, changed: byName(answersSchema) }),
    ),
  }),
)

/** Everything that is entered belongs to one of these, in a link and in storage alike. */
export const homeSchema = z.object({
  id: text,
  /** '' goes by its town's name. */
  name: text,
  /** A year's use is shared among the months from this one, so that no period can move a cent. */
  created: month,
  facts: factsSchema,
  water: supply,
  heat: supply,
  /** The first of the twelve months that are shown. */
  from: start,
  /** In a shared link: the month that stands in for the present one, so that its total holds. */
  sharedIn: z.optional(month),
  yearlyRise: entry,
  withVat: flag,
  isCompared: flag,
  questions,
})

export function isValidHome(home: Home): boolean {
  return z.safeParse(homeSchema, home).success
}
