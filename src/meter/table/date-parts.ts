import { DAY, dayNumber, wallText } from '../calendar.ts'
import { filledCells, fold, textOf } from '../cells/cell.ts'
import type { Cell, Row } from '../cells/cell.ts'
import { monthNumber } from '../cells/dates.ts'
import { isFigure } from '../cells/numbers.ts'
import { unitsIn } from '../cells/units.ts'
import * as words from '../cells/words.ts'

const HEADER_ROWS = 30
const MAX_MONTHLY_ROWS = 500
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
const EXCEL_EPOCH = dayNumber(1899, 12, 30) * DAY

function monthIn(cell: Cell | undefined): number {
  const text = fold(cell).replace(/\.$/, '')
  return /^(?:0?[1-9]|1[0-2])$/.test(text) ? Number(text) : monthNumber(text)
}

/** Year, month and day in columns of their own. A year written once holds for the rows below. */
function joinColumns(headers: string[], body: Row[]): void {
  const [year = -1, month = -1, day = -1] = [words.YEAR, words.MONTH, words.DAY_OF_MONTH].map(
    (word) => headers.findIndex((header) => word.test(header)),
  )
  if (month < 0) return
  let lastYear = ''
  for (const row of body) {
    lastYear = textOf(row[year]) || lastYear
    const number = monthIn(row[month])
    if (number === 0) continue
    const dayText = /^\d\d?(?=\.?$)/.exec(textOf(row[day]))?.[0]
    if (lastYear !== '') row[month] = `${lastYear}-${number}${dayText ? `-${dayText}` : ''}`
    else if (!dayText) row[month] = MONTHS[number - 1] ?? ''
  }
}

/** 202501, 20250131, a spreadsheet's day count, or Unix time in seconds or milliseconds. */
function numericDate(cell: Cell | undefined): string | null {
  const text = textOf(cell)
  const [, year, month, day, hour, minute] =
    /^(20\d\d)(0[1-9]|1[0-2])(?:(\d\d)(?:[T ]?(\d\d):?(\d\d)?(?::?00)?)?)?$/.exec(text) ?? []
  if (year) {
    return `${year}-${month}${day ? `-${day}` : ''}${hour ? ` ${hour}:${minute ?? '00'}` : ''}`
  }
  if (/^[345]\d{4}(?:[.,]\d+)?$/.test(text)) {
    const wall = EXCEL_EPOCH + Math.round(Number(text.replace(',', '.')) * DAY)
    return wallText(wall).replace('T00:00', '')
  }
  if (!/^1\d{9}(?:\d{3})?$/.test(text)) return null
  return `${wallText(Math.round(Number(text.slice(0, 10)) / 60))}Z`
}

/** A number is taken for a date only under a header that says so. */
function spellNumericDates(headers: string[], rows: Row[], from: number): void {
  headers.forEach((header, column) => {
    const named = words.TIME.test(header) && unitsIn(header).length === 0
    if (!named || words.CONSUMPTION.test(header) || words.QUANTITY.test(header)) return
    if (words.READING.test(header) && !/paiva|pvm|aika|date|time|datum/.test(header)) return
    if (!rows.slice(from, from + 3).some((row) => numericDate(row[column]))) return
    for (const row of rows.slice(from)) row[column] = numericDate(row[column]) ?? row[column] ?? ''
  })
}

/** Blocks of months, each under a row that names its year. */
function joinYearBlocks(rows: Row[]): void {
  const years = rows.map((row) => {
    const [first, ...others] = filledCells(row)
    return others.some(isFigure) ? undefined : /^(?:[a-z]+ )?(20\d\d)$/.exec(fold(first))?.[1]
  })
  const isMonthName = (cell: Cell): boolean => monthNumber(fold(cell)) > 0
  const blocks = years.filter(
    (year, index) => year && rows.slice(index + 1, index + 4).some((row) => row.some(isMonthName)),
  )
  if (new Set(blocks).size < 2) return
  let year: string | undefined
  rows.forEach((row, index) => {
    year = years[index] ?? year
    const column = row.findIndex(isMonthName)
    if (year && column >= 0) row[column] = `${textOf(row[column])} ${year}`
  })
}

/** Rewrites, in place, dates that only a header or a neighbouring cell makes into dates. */
export function spellOutDates(rows: Row[]): void {
  for (const [index, row] of rows.slice(0, HEADER_ROWS).entries()) {
    if (
      filledCells(row).length < 2 ||
      row.some((cell) => /^\d/.test(textOf(cell)) && !/^20\d\d$/.test(textOf(cell)))
    )
      continue
    const headers = row.map(fold)
    if (headers.some((header) => words.MONTH.test(header))) {
      joinColumns(headers, rows.slice(index + 1))
    }
    spellNumericDates(headers, rows, index + 1)
  }
  if (rows.length <= MAX_MONTHLY_ROWS) joinYearBlocks(rows)
}
