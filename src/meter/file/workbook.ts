import { strFromU8, strToU8, zipSync } from 'fflate'
import type { Unzipped } from 'fflate'
import { DAY, clockText, dateText, dayNumber, wallText } from '../calendar.ts'
import type { Cell, Sheet } from '../cells/cell.ts'
import { MeterError, refusal } from '../error.ts'
import { MAX_CELLS } from '../limits.ts'
import { unpack } from './unpack.ts'

const EXCEL_EPOCH = dayNumber(1899, 12, 30) * DAY
const MAC_EPOCH = dayNumber(1904, 1, 1) * DAY
const EXCEL_DIGITS = 15

function toCell(value: unknown): Cell {
  // Excel shows 15 digits: what lies beyond is the noise of binary arithmetic.
  if (typeof value === 'number') return Number(value.toPrecision(EXCEL_DIGITS))
  if (!(value instanceof Date)) return String(value ?? '')
  const wall = Math.round(value.getTime() / 60_000)
  const epoch = [EXCEL_EPOCH, MAC_EPOCH].find((start) => wall >= start && wall <= start + DAY)
  if (epoch !== undefined) return clockText(wall - epoch)
  return wall % DAY === 0 ? dateText(wall / DAY) : wallText(wall).replace('T', ' ')
}

/** The library fills the whole rectangle up to the farthest cell, however few cells there are. */
function cellCount(xml: string): number {
  let [rows, columns] = [0, 1]
  const addresses = /<(?:\w+:)?(?:c|row)\s(?:[^<>]*?\s)?r=["']([^"'\d]*)([^"']+)["'][^<>]*>/g
  for (const [tag, letters = '', row] of xml.matchAll(addresses)) {
    if (letters !== '' && tag.endsWith('/>')) continue
    rows = Math.max(rows, Number(row) || 0)
    const column = [...letters].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0)
    columns = Math.max(columns, column)
  }
  return rows * columns
}

function prepare(parts: Unzipped): void {
  if (!parts['xl/workbook.xml']) throw refusal('otherFormat')
  let cells = 0
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part)
    if (!xml.includes('sheetData')) continue
    cells += cellCount(xml)
    if (cells > MAX_CELLS) throw refusal('tooManyCells', { limit: MAX_CELLS / 1e6 })
    // The library would read a cell of ISO text in the machine's own zone.
    if (xml.includes(' t="d"')) parts[name] = strToU8(xml.replaceAll(' t="d"', ' t="str"'))
  }
}

export async function workbookSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const { default: readXlsxFile } = await import('read-excel-file/universal')
  try {
    const parts = unpack(bytes)
    prepare(parts)
    // The library inflates large parts in workers of its own, which a strict CSP forbids.
    // Parts that are merely stored need none.
    const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer as ArrayBuffer)
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data.map((row) => row.map(toCell)),
    }))
  } catch (error) {
    throw error instanceof MeterError ? error : refusal('damagedWorkbook')
  }
}
