import * as z from 'zod/mini'
import { readDay, writeDay } from '../../../common/day.ts'
import { type Day, isMonth } from '../../../common/month.ts'
import { withValue } from '../../../common/tree.ts'
import type { Entry } from '../../../home/entry.ts'
import { BOUGHT_BOUNDS } from '../../../home/heating/bought.ts'
import type { HomeRecord, PriceRecord, UsagePeriod } from '../../../home/home.ts'
import { isUsageRecord } from '../../../home/records.ts'
import { usageBounds, YEAR_BOUNDS } from '../../../home/usage/read-usage.ts'
import { READING_BOUNDS } from '../../../home/usage/readings.ts'
import type { Bounds } from '../../../pricing/input-checks.ts'
import { PRICE_BOUNDS, RISE_BOUNDS } from '../../../pricing/request.ts'
import type { RecordFigure } from '../../context/language/record-texts.ts'
import { faultMessage, figureSchema } from '../form/schemas.ts'

export interface RecordValues {
  /** Days as they are typed, or months. Empty where the record has none to change. */
  from: string
  to: string
  isCounted: boolean
  figures: { value: Entry }[]
}

function boundsOf(record: HomeRecord): Bounds {
  if (record.type === 'year') return usageBounds(record.inKwh)
  if (record.type === 'bought') return BOUGHT_BOUNDS
  if (record.type === 'reading') return READING_BOUNDS
  if (record.type === 'rise') return RISE_BOUNDS
  return isUsageRecord(record) ? YEAR_BOUNDS : PRICE_BOUNDS
}

export function recordSchema(record: HomeRecord): z.ZodMiniType<RecordValues, RecordValues> {
  const isRequired = record.type !== 'year' && record.type !== 'prices'
  const hasDays = record.type === 'period' || record.type === 'reading'
  const dateOf = (text: string): string => (hasDays ? (readDay(text) ?? '') : text)
  const date = z
    .string()
    .check(
      z.refine(
        (text) => !hasDays || dateOf(text) !== '',
        faultMessage({ code: 'notAnOption', mend: 'date' }),
      ),
    )
  return z
    .object({
      from: date,
      to: record.type === 'reading' ? z.string() : date,
      isCounted: z.boolean(),
      figures: z.array(z.object({ value: figureSchema(boundsOf(record), isRequired) })),
    })
    .check(
      z.refine(({ from, to }) => dateOf(to) === '' || dateOf(from) <= dateOf(to), {
        path: ['to'],
        error: faultMessage({ code: 'notAnOption', mend: 'beforeStart' }),
      }),
    )
}

/** Twelve pasted prices and a file's months keep their dates: each figure is its own month's. */
export function hasOwnSpan(record: HomeRecord): record is UsagePeriod | PriceRecord {
  return record.type === 'period' || (!isUsageRecord(record) && record.source !== 'pasted')
}

export function recordValuesOf(record: HomeRecord, figures: readonly RecordFigure[]): RecordValues {
  const span = hasOwnSpan(record) ? record : { from: '', to: '' }
  const { from, to } = record.type === 'reading' ? { from: record.date, to: '' } : span
  const typed = (date: string): string => (isMonth(date) || !date ? date : writeDay(date))
  return {
    from: typed(from),
    to: typed(to),
    isCounted: !('isLeftOut' in record && record.isLeftOut),
    figures: figures.map(({ value }) => ({ value })),
  }
}

export function withRecordValues(
  record: HomeRecord,
  figures: readonly RecordFigure[],
  values: RecordValues,
): HomeRecord {
  const changed = figures.reduce(
    (next, { path }, index) => withValue(next, path, values.figures[index]?.value),
    record,
  )
  const isLeftOut = !values.isCounted || undefined
  if (changed.type === 'reading')
    return { ...changed, date: readDay(values.from) as Day, isLeftOut }
  if (changed.type === 'months') return { ...changed, isLeftOut }
  if (changed.type === 'period') {
    return {
      ...changed,
      from: readDay(values.from) as Day,
      to: readDay(values.to) as Day,
      isLeftOut,
      year: undefined,
    }
  }
  return hasOwnSpan(changed) ? { ...changed, from: values.from, to: values.to } : changed
}
