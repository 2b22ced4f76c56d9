import * as z from 'zod/mini'
import { MONTH_PATTERN } from '../../common/month.ts'
import { LIMITS } from './limits.ts'

/** Adds the text that an editor shows for the field, by way of the JSON Schema. */
export function about<Schema extends z.ZodMiniType>(description: string, schema: Schema): Schema {
  return schema.check(z.describe(description))
}

export function listOf<Item extends z.ZodMiniType>(item: Item, least = 1): z.ZodMiniArray<Item> {
  return z.array(item).check(z.minLength(least), z.maxLength(LIMITS.rows))
}

function decimalMend(input: unknown): string {
  const text = String(input)
  const mended = text.replace(/\s/g, '').replace(',', '.')
  return /^-?[\d\s]+,\d+$/.test(text)
    ? `has a decimal comma. Write it with a point: "${mended}".`
    : 'is not a plain number. Write digits and a decimal point only, such as "1234.50".'
}

export const decimal = z.pipe(
  z.union([
    z.string().check(z.regex(/^-?\d{1,12}(\.\d{1,20})?$/, { error: (i) => decimalMend(i.input) })),
    z.number().check(z.gt(-1e12), z.lt(1e12)),
  ]),
  // String(1e-7) has an exponent, which nothing that shows a price expects.
  z.transform((value) =>
    typeof value === 'string'
      ? value
      : value.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 }),
  ),
)

export const month = z
  .string()
  .check(z.regex(MONTH_PATTERN, 'is not a month. Write the year and the month, as in "2026-01".'))

export const name = z
  .string()
  .check(
    z.regex(
      /^[A-Za-z][A-Za-z0-9]{0,39}$/,
      'is not a usable name. Start with a letter, and use only a–z, A–Z and digits.',
    ),
  )

export const optionId = z
  .string()
  .check(z.regex(/^[A-Za-z0-9][\w.-]{0,39}$/, 'is not a usable id. Use a–z, digits and hyphens.'))

export const formula = z.string().check(z.minLength(1), z.maxLength(LIMITS.formulaLength))

export const phrase = z.string().check(z.minLength(1), z.maxLength(LIMITS.textLength))

const written = z
  .strictObject({ fi: z.optional(phrase), sv: z.optional(phrase), en: z.optional(phrase) })
  .check(
    z.refine(
      ({ fi, sv, en }) => (fi ?? sv ?? en) !== undefined,
      'has no text. Write it in at least one of "fi", "sv" and "en".',
    ),
    // The same rule for an editor: a refinement does not reach the JSON Schema.
    z.meta({ minProperties: 1 }),
  )

/** Any one language is enough. Programs read `fi` and `en`, so those two are always filled in. */
export const text = z.pipe(
  written,
  z.transform(({ fi, sv, en }): { fi: string; sv?: string; en: string } => ({
    fi: fi ?? sv ?? en ?? '',
    ...(sv && { sv }),
    en: en ?? fi ?? sv ?? '',
  })),
)

export const unit = z.string().check(z.minLength(1), z.maxLength(30))

export const link = z
  .string()
  .check(
    z.maxLength(LIMITS.textLength),
    z.regex(/^https?:\/\/[^\s/]\S*$/, 'is not a web address. Start it with https:// or http://.'),
  )

export const building = z.enum(['detached', 'terraced', 'flats'])
