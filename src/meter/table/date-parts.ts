import { DAY, dayNumber, wallText } from '../calendar.ts'
import { filledCells, fold, rowsBetween, textOf } from '../cells/cell.ts'
import type { Cell, GridRow, Rows } from '../cells/cell.ts'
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
function joinColumns(headers: string[], body: GridRow[]): void {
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
function namesDates(header: string): boolean {
  if (!words.TIME.test(header) || unitsIn(header).length > 0) return false
  if (words.CONSUMPTION.test(header) || words.QUANTITY.test(header.replace('paivamaara', '')))
    return false
  return !words.READING.test(header) || /paiva|pvm|aika|date|time|datum/.test(header)
}

/** Blocks of months, each under a row that names its year. */
function joinYearBlocks(rows: GridRow[]): void {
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

function couldBeHeader(row: GridRow): boolean {
  const cells = filledCells(row)
  return cells.length > 1 && cells.every((cell) => !/^\d/.test(cell) || /^20\d\d$/.test(cell))
}

/** Rewrites the dates that only a header or a neighbouring cell makes into dates. */
export function spellOutDates(source: Rows): Rows {
  let copy: GridRow[] | undefined
  const editable = (): GridRow[] => (copy ??= rowsBetween(source, 0, source.length))
  for (const [index, row] of rowsBetween(source, 0, HEADER_ROWS).entries()) {
    if (!couldBeHeader(row)) continue
    const headers = row.map(fold)
    if (headers.some((header) => words.MONTH.test(header)))
      joinColumns(headers, editable().slice(index + 1))
    const below = rowsBetween(copy ?? source, index + 1, index + 4)
    headers.forEach((header, column) => {
      if (!namesDates(header) || !below.some((each) => numericDate(each[column]))) return
      for (const each of editable().slice(index + 1))
        each[column] = numericDate(each[column]) ?? each[column] ?? ''
    })
  }
  if (source.length <= MAX_MONTHLY_ROWS) joinYearBlocks(editable())
  return copy ?? source
}
