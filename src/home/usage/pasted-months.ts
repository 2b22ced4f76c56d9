import { Decimal, sum } from '../../common/decimal.ts'
import { calendarMonth } from '../../common/month.ts'
import { type Entry, isFigure, readEntry } from '../entry.ts'
import type { FileUnit, MeterData, MeterOptions } from '../../meter/types.ts'
import type { Language } from '../../pricing/tariff/types.ts'

interface Setting {
  /** The month that was pasted into, with January as 0. */
  first: number
  unit: string
  language: Language
  /** The meter reader. Gives nothing if it refuses the text or has a question. */
  read(text: string, options: MeterOptions): Promise<{ data: MeterData } | undefined>
}

/** January first. Unset for a month that the cells say nothing of. */
type Months = (Entry | undefined)[]

/** The reader needs a year, and any will do. */
const YEAR = 2025

function isTotal(entries: readonly Entry[]): boolean {
  const last = entries.at(-1) ?? ''
  // Among a few figures, the last may be the others' sum by chance.
  if (entries.length < 5 || !isFigure(last)) return false
  const others = sum(entries.slice(0, -1).filter(isFigure))
  return others.minus(last).abs().lte(others.times('0.01'))
}

/** One row or column of figures has no dates, so each cell goes by its place. */
function byPlace(cells: readonly string[], { first, unit, language }: Setting): Months | undefined {
  let entries = cells.map((cell) => readEntry(cell, language, unit))
  if (isTotal(entries)) entries = entries.slice(0, -1)
  const hasHeading = /^\?\D/.test(entries[0] ?? '') || (entries[0] === '' && entries.length === 13)
  if (hasHeading) entries = entries.slice(1)
  if (entries.length > 12 || entries.some((entry) => entry.startsWith('?'))) return undefined
  return Array.from({ length: 12 }, (_, index) => entries[(index - first + 12) % 12] || undefined)
}

/** The reader takes no bare number for a date. Beside the month fields, a run of them is months. */
function withDates(cells: readonly string[]): string[] {
  const numbered = cells.filter((cell) => /^\d+\.?$/.test(cell.trim()))
  const numbers = numbered.map((cell) => parseInt(cell))
  const isRun = numbers.every(
    (number, index) => number <= 12 && (!index || number === ((numbers[index - 1] ?? 0) % 12) + 1),
  )
  if (numbers.length < 2 || !isRun) return [...cells]
  return cells.map((cell) => (numbered.includes(cell) ? `${parseInt(cell)}/${YEAR}` : cell))
}

/** The months that pasted cells give, in the fields' unit. Unset if they cannot be read. */
export async function readPastedMonths(
  text: string,
  setting: Setting,
): Promise<Months | undefined> {
  const rows = text
    .replace(/[\r\n]+$/, '')
    .split(/\r?\n/)
    .map((row) => row.split('\t'))
  const [top = [], ...others] = rows
  // Figures that merely wrap onto another line, and do not start with January's number.
  const isRagged = others.some(({ length }) => length !== top.length)
  const isWrappedLine =
    isRagged &&
    top[0] !== '1' &&
    rows.flat().every((cell) => isFigure(readEntry(cell, setting.language)))
  if (others.length === 0 || isWrappedLine || rows.every(({ length }) => length === 1)) {
    return byPlace(rows.flat(), setting)
  }

  const left = withDates(rows.map(([cell = '']) => cell))
  const dated =
    rows.length < top.length
      ? [withDates(top), ...others]
      : rows.map((row, index) => row.with(0, left[index] ?? ''))
  const unit = setting.unit.normalize('NFKC') as FileUnit
  const expect = unit === 'm3' ? 'm3' : 'MWh'
  const read = await setting.read(dated.map((row) => row.join('\t')).join('\n'), {
    unit,
    expect,
    year: YEAR,
    lastZeros: 'unused',
  })
  if (read?.data.unit !== expect) return undefined
  const months: Months = []
  for (const { month, usage } of read.data.months.filter(({ complete }) => complete)) {
    months[calendarMonth(month) - 1] = Decimal.mul(usage, unit === 'kWh' ? 1000 : 1).toFixed()
  }
  return months.length > 0 ? months : undefined
}
