import { type CellObject, CFB, read, SSF, type WorkBook } from '@e965/xlsx'
import { strFromU8, Unzip, UnzipInflate, type Unzipped, unzipSync, zipSync } from 'fflate'
import { dayNumber, serialText } from '../calendar.ts'
import type { Cell, Grid, GridRow } from '../cells/cell.ts'
import { FIRST_YEAR, spellOut } from '../cells/dates.ts'
import { checkCellCount, MeterError, refusal } from '../error.ts'
import { MAX_FILE_BYTES, MAX_FILE_MEGABYTES } from '../limits.ts'
import type { OpenedFile } from './open.ts'

const EXCEL_DIGITS = 15
const EPOCH_1904 = dayNumber(1904, 1, 1)
/** Deflate grows at most a thousandfold, so one step stays far below the limit. */
const STEP = 16_384
const PART = /\.(?:xml|rels)$|^mimetype$/

function checkSize(size: number): void {
  if (size > MAX_FILE_BYTES) throw refusal('unpacksTooLarge', { limit: MAX_FILE_MEGABYTES })
}

/** Headers can lie, so the parts are inflated in steps and counted, keeping nothing. */
function checkRealSize(bytes: Uint8Array): void {
  let size = 0
  const unzip = new Unzip((file) => {
    if (!PART.test(file.name)) return
    file.ondata = (error, data) => (size += error ? 0 : data.length)
    file.start()
  })
  unzip.register(UnzipInflate)
  for (let at = 0; at < bytes.length; at += STEP) {
    unzip.push(bytes.subarray(at, at + STEP))
    checkSize(size)
  }
}

/** The XML parts of a workbook, within the size limit. */
function unpack(bytes: Uint8Array): Unzipped {
  let [packed, unpacked] = [0, 0]
  checkRealSize(bytes)
  return unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (PART.test(name)) checkSize((unpacked += Math.max(size, originalSize)))
      if ((packed += size) > bytes.length) throw refusal('damagedWorkbook')
      return PART.test(name)
    },
  })
}

function toCell({ t, v, z }: CellObject, epoch: number | undefined): Cell {
  if (typeof v !== 'number' || t === 'e') return t === 'e' ? '' : String(v ?? '')
  // Excel shows 15 digits: what lies beyond is the noise of binary arithmetic.
  if (typeof z !== 'string' || !SSF.is_date(z)) return Number(v.toPrecision(EXCEL_DIGITS))
  const text = serialText(v, epoch)
  // A month's name may be a date in a year that means nothing.
  const isName = /mmm/i.test(z) && !/[dy]/i.test(z) && parseInt(text) < FIRST_YEAR
  return isName ? (spellOut(text.slice(5, 7) || '1', 'month') ?? '') : text
}

/** Rows that a sheet only claims or formats are holes in `data`, and cost nothing. */
function gridOf(book: WorkBook, name: string): Grid {
  const epoch = book.Workbook?.WBProps?.date1904 ? EPOCH_1904 : undefined
  const data: CellObject[][] = book.Sheets[name]?.['!data'] ?? []
  const rows: GridRow[] = []
  let cells = 0
  for (const [at, row] of Object.entries(data)) {
    checkCellCount((cells += row.length))
    const filled = Array.from(row, (cell) => (cell ? toCell(cell, epoch) : ''))
    if (filled.some((cell) => cell !== '')) rows[Number(at)] = filled
  }
  return { name, rows }
}

/** An OpenDocument sheet can repeat a filled cell a billion times in a few bytes. */
function countRepeats(xml: string): number {
  let [cells, rows] = [0, 1]
  for (const [tag, isRow] of xml.matchAll(/<(?:\w+:)?table-(?:(row)|cell)\b[^<>]*>/g)) {
    const times = Number(/-repeated\s*=\s*["'](\d+)/.exec(tag)?.[1] ?? 1)
    if (isRow) rows = times
    else if (!tag.endsWith('/>') || tag.includes('value')) cells += rows * times
  }
  return cells
}

/** SheetJS has no limit on what it inflates, so it is given the checked parts, merely stored. */
function repack(bytes: Uint8Array): [format: 'xlsx' | 'ods', stored: Uint8Array] {
  const parts = unpack(bytes)
  const isOds = parts.mimetype && strFromU8(parts.mimetype).includes('spreadsheet')
  if (!isOds && !parts['xl/workbook.xml']) throw refusal('otherFormat')
  if (parts['content.xml']) checkCellCount(countRepeats(strFromU8(parts['content.xml'])))
  return [isOds ? 'ods' : 'xlsx', zipSync(parts, { level: 0 })]
}

/** SheetJS reports oddities of sound files on the console, and has no option against it. */
function readQuietly(bytes: Uint8Array): WorkBook {
  const { error, warn, log } = console
  console.error = console.warn = console.log = () => undefined
  try {
    const unneeded = { cellFormula: false, cellHTML: false, cellText: false }
    return read(bytes, { type: 'array', dense: true, cellNF: true, UTC: true, ...unneeded })
  } finally {
    Object.assign(console, { error, warn, log })
  }
}

export function openWorkbook(bytes: Uint8Array, isZip: boolean): OpenedFile {
  try {
    // SheetJS would take a cut-off .xls for text.
    if (!isZip) CFB.read(bytes, { type: 'array' })
    const [format, stored] = isZip ? repack(bytes) : (['xls', bytes] as const)
    const book = readQuietly(stored)
    if (!book.SheetNames.some((name) => book.Sheets[name])) throw new Error('No sheet was read.')
    const sheets = book.SheetNames.map((name) => gridOf(book, name))
    if (sheets.every(({ rows }) => rows.length === 0)) throw refusal('empty')
    return { format, sheets }
  } catch (error) {
    throw error instanceof MeterError ? error : refusal(isZip ? 'damagedWorkbook' : 'oldExcel')
  }
}
