import * as z from 'zod/mini'
import { calendarMonth, type Month, toMonth, yearOf } from '../../common/month.ts'
import { BUILDINGS } from '../../home/home.ts'
import { building, month } from '../../pricing/tariff/schema-parts.ts'
import type { Service } from '../../pricing/tariff/types.ts'

/** Figures are kept as entries, so a draft holds even a mistake as it was typed. */
const typed = z.string()
/** Rows of cells. The first cell of a row is its size or band, as text. */
const grid = z.array(z.array(typed))

const heading = { name: typed, town: typed, from: month, url: typed }

const fee = z.object({
  shape: z.enum(['none', 'fixed', 'meter', 'area', 'flow', 'power']),
  /** Only a connection fee can be free of VAT. */
  vat: z.enum(['excluded', 'included', 'none']),
  per: z.enum(['month', 'year']),
  /** Whether water and wastewater each have a price, each pay the same one, or share one. */
  split: z.enum(['each', 'same', 'one']),
  hasStormwater: z.boolean(),
  /** These, and a row of `meters` after its size, are for water, wastewater and stormwater. */
  prices: z.array(typed),
  least: z.array(typed),
  meters: grid,
  /** For a house, a terrace and a block. */
  factors: z.array(typed),
  classes: grid,
  k: typed,
  bands: grid,
})

const listForm = z.object({
  ...heading,
  service: z.enum(['water', 'heat']),
  buildings: z.array(building),
  usage: z.object({
    vat: z.enum(['excluded', 'included']),
    hasWastewater: z.boolean(),
    water: typed,
    wastewater: typed,
    unit: z.enum(['€/MWh', 'c/kWh']),
    shape: z.enum(['flat', 'seasons', 'months']),
    energy: typed,
    seasons: z.array(z.object({ first: z.number(), last: z.number(), price: typed })),
    months: z.array(typed),
  }),
  basic: fee,
  connection: fee,
})

const update = z.object({
  ...heading,
  rise: typed,
  vat: z.enum(['asBefore', 'excluded', 'included', 'each']),
  /** By the name of a price or a table. A cell's key is its row and column. */
  groups: z.record(
    z.string(),
    z.object({
      cells: z.optional(z.record(z.string(), typed)),
      vat: z.optional(z.enum(['excluded', 'included'])),
      isInOtherUnit: z.optional(z.boolean()),
      /** Twelve published months of which none is a forecast. */
      isConfirmed: z.optional(z.boolean()),
    }),
  ),
  /** The remarks to leave out, as "line remark". */
  dropped: z.array(typed),
})

const source = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('none') }),
  z.object({ kind: z.literal('builtIn'), key: typed }),
  z.object({ kind: z.literal('address'), url: typed }),
  z.object({ kind: z.literal('form'), form: listForm }),
  /** `text` is the tariff file. */
  z.object({ kind: z.literal('file'), text: typed, update: z.optional(update) }),
])

const draftSchema = z.object({
  version: z.literal(1),
  source,
  /** The element's other attributes and its looks. An empty one is left out. */
  attributes: z.record(z.string(), typed),
  looks: z.record(z.string(), typed),
})

export type Draft = z.output<typeof draftSchema>
export type DraftSource = Draft['source']
export type ListForm = z.output<typeof listForm>
export type FeeForm = z.output<typeof fee>
export type Update = z.output<typeof update>
export type Heading = Pick<Update, keyof typeof heading>

export const NO_DRAFT: Draft = { version: 1, source: { kind: 'none' }, attributes: {}, looks: {} }

/** Undefined for a text that is damaged, or from a later release. */
export function readDraft(text: string): Draft | undefined {
  try {
    return draftSchema.parse(JSON.parse(text))
  } catch {
    return undefined
  }
}

export function blanks(count: number): string[] {
  return Array<string>(count).fill('')
}

/** Lists mostly start in January. Until the summer, this year's is the likelier one to be entered. */
export function likelyStart(today: Month): Month {
  return toMonth(yearOf(today) + (calendarMonth(today) > 6 ? 1 : 0), 1)
}

export function newFee(shape: FeeForm['shape']): FeeForm {
  const rows = (count: number, cells: number): string[][] => blanks(count).map(() => blanks(cells))
  return {
    shape,
    vat: 'excluded',
    per: 'year',
    split: 'each',
    hasStormwater: false,
    prices: blanks(3),
    least: blanks(3),
    meters: rows(3, 4),
    factors: blanks(3),
    classes: rows(1, 2),
    k: '',
    bands: rows(3, 3),
  }
}

/** A list mostly prints all its prices alike, so a basic fee that is still empty follows. */
export function withUsageVat(form: ListForm, vat: ListForm['usage']['vat']): ListForm {
  const { prices, meters, bands } = form.basic
  const isEmpty = ![prices, meters, bands].flat(2).some(Boolean)
  return {
    ...form,
    usage: { ...form.usage, vat },
    basic: isEmpty ? { ...form.basic, vat } : form.basic,
  }
}

export function newForm(service: Service, from: Month): ListForm {
  return {
    name: '',
    town: '',
    from,
    url: '',
    service,
    buildings: [...BUILDINGS],
    usage: {
      vat: 'excluded',
      hasWastewater: true,
      water: '',
      wastewater: '',
      unit: '€/MWh',
      shape: 'flat',
      energy: '',
      seasons: [
        { first: 11, last: 3, price: '' },
        { first: 4, last: 10, price: '' },
      ],
      months: blanks(12),
    },
    basic: newFee(service === 'water' ? 'meter' : 'flow'),
    connection: newFee('none'),
  }
}
