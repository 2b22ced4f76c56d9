import { type CellObject, CFB, read, SSF, type WorkBook } from '@e965/xlsx'
import { strFromU8, Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate'
import { dayNumber, serialText } from '../calendar.ts'
import type { Cell, Grid, GridRow } from '../cells/cell.ts'
import { FIRST_YEAR } from '../cells/dates.ts'
import { checkCellCount, MeterError, refusal } from '../error.ts'
import { MAX_FILE_BYTES, MAX_FILE_MEGABYTES } from '../limits.ts'
import type { OpenedFile } from './open.ts'

const EXCEL_DIGITS = 15
const EPOCH_1904 = dayNumber(1904, 1, 1)
/** Deflate grows at most a thousandfold, so one step stays far below the limit. */
const STEP = 16_384
const PART = /\.(?:xml|rels)$|^mimetype$/
const UNNEEDED = { cellFormula: false, cellHTML: false, cellText: false }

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

function toCell({ t, v, z }: CellObject, epoch: number | undefined): Cell {
  if (typeof v !== 'number' || t === 'e') return t === 'e' ? '' : String(v ?? '')
  const format = typeof z === 'string' ? z.replace(/"[^"]*"|\[\$[^\]]*\]/g, '') : ''
  // Each comma that ends a format shows the figure in thousands.
  const thousands = /[0#](,+)(?![0#?,])/.exec(format)?.[1]?.length ?? 0
  // Excel shows 15 digits: what lies beyond is the noise of binary arithmetic.
  if (!SSF.is_date(format)) return Number((v / 1000 ** thousands).toPrecision(EXCEL_DIGITS))
  const text = serialText(v, epoch)
  // A month's name may be a date in a year that means nothing.
  const isName = /mmm/i.test(format) && !/[dy]/i.test(format) && parseInt(text) < FIRST_YEAR
  return isName ? SSF.format('mmm', v, { date1904: epoch !== undefined }) : text
}

/** Rows that a sheet only claims or formats are holes in `data`, and cost nothing. */
function gridOf(book: WorkBook, name: string, place: number): Grid {
  const epoch = book.Workbook?.WBProps?.date1904 ? EPOCH_1904 : undefined
  const data: CellObject[][] = book.Sheets[name]?.['!data'] ?? []
  const rows: GridRow[] = []
  let cells = 0
  for (const [at, row] of Object.entries(data)) {
    checkCellCount((cells += row.length))
    const filled = Array.from(row, (cell) => (cell ? toCell(cell, epoch) : ''))
    if (filled.some((cell) => cell !== '')) rows[Number(at)] = filled
  }
  return { name, rows, hidden: Boolean(book.Workbook?.Sheets?.[place]?.Hidden) }
}

/** An OpenDocument sheet can repeat a filled cell a billion times in a few bytes. */
function countRepeats(xml: string): number {
  let cells = 0
  let rows = 1
  for (const [tag, isRow] of xml.matchAll(/<(?:\w+:)?table-(?:(row)|cell)\b[^<>]*>/g)) {
    const times = Number(/-repeated\s*=\s*["'](\d+)/.exec(tag)?.[1] ?? 1)
    if (isRow) rows = times
    else if (!tag.endsWith('/>') || tag.includes('value')) cells += rows * times
  }
  return cells
}

/** SheetJS has no limit on what it inflates, so it is given the checked parts, merely stored. */
function repack(bytes: Uint8Array): [format: 'xlsx' | 'ods', stored: Uint8Array] {
  let packed = 0
  let claimed = 0
  checkRealSize(bytes)
  const parts = unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (PART.test(name)) checkSize((claimed += Math.max(size, originalSize)))
      if ((packed += size) > bytes.length) throw refusal('damagedWorkbook')
      return PART.test(name)
    },
  })
  const isOds = parts.mimetype && strFromU8(parts.mimetype).includes('spreadsheet')
  if (!isOds && !parts['xl/workbook.xml']) throw refusal('otherFormat')
  if (parts['content.xml']) checkCellCount(countRepeats(strFromU8(parts['content.xml'])))
  return [isOds ? 'ods' : 'xlsx', zipSync(parts, { level: 0 })]
}

export function openWorkbook(bytes: Uint8Array, isZip: boolean): OpenedFile {
  try {
    // SheetJS would take a cut-off .xls for text.
    if (!isZip) CFB.read(bytes, { type: 'array' })
    const [format, stored] = isZip ? repack(bytes) : (['xls', bytes] as const)
    const book = read(stored, { type: 'array', dense: true, cellNF: true, ...UNNEEDED })
    if (!book.SheetNames.some((name) => book.Sheets[name])) throw new Error('No sheet was read.')
    const sheets = book.SheetNames.map((name, place) => gridOf(book, name, place))
    if (sheets.every(({ rows }) => rows.length === 0)) throw refusal('empty')
    return { format, sheets }
  } catch (error) {
    throw error instanceof MeterError ? error : refusal(isZip ? 'damagedWorkbook' : 'oldExcel')
  }
}
