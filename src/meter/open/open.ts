import Papa from 'papaparse'
import type { Grid, GridRow, Rows } from '../cells/cell.ts'
import { anyStamp } from '../cells/stamps.ts'
import { checkCellCount, refusal } from '../error.ts'
import { MAX_FILE_BYTES, MAX_FILE_MEGABYTES } from '../limits.ts'
import type { MeterLayout } from '../types.ts'

export interface OpenedFile {
  format: MeterLayout['format']
  /** A workbook's sheets, or the ways in which a text could be cut, the likeliest first. */
  grids: Grid[]
}

/** The comma is last because it also marks decimals. */
const DELIMITERS = ['\t', ';', '|', ',']
const PROBED_CHARACTERS = 8000
const BLOCK_ROWS = 100
/** A row takes the memory of so many cells. */
const ROW_COST = 3
/** A quoted cell may run over this many lines. A quote that is open for longer is a stray one. */
const LONGEST_CELL = 20
const OPENS_CELL = /(?:^|[,;|\t])"(?:[^"]|"")*$/
const CLOSES_CELL = /^(?:[^"]|"")*"(?:[,;|\t]|\r?$)/
const LONGEST_TESTED = 5000
/** Some releases of Node decode Windows-1252 as Latin-1, which lacks these. */
const WINDOWS_SIGNS: Record<string, string> = { '\x80': '€', '\x92': '’', '\x96': '–', '\x97': '—' }

/** With no mark, UTF-16 shows in the zero byte of every Latin letter. */
function wideEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const start = bytes.subarray(0, 400)
  const zeros = (side: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === side).length
  if (zeros(1) > start.length / 4) return 'utf-16le'
  return zeros(0) > start.length / 4 ? 'utf-16be' : null
}

function decode(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes)
  if (wide) return new TextDecoder(wide).decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: bytes[0] !== 0xef || bytes[1] !== 0xbb }).decode(bytes)
  } catch {
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (sign) => WINDOWS_SIGNS[sign] ?? sign)
  }
}

function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from)
  return end < 0 ? text.length : end
}

function hasLoneQuote(line: string, place: RegExp): boolean {
  let odd = false
  for (let at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) odd = !odd
  return odd && line.length < LONGEST_TESTED && place.test(line)
}

/** A record ends with its line, unless that opens a quoted cell which a later line closes. */
function recordEnd(text: string, from: number): number {
  const first = lineEnd(text, from)
  if (!hasLoneQuote(text.slice(from, first), OPENS_CELL)) return first
  for (let [end, lines] = [first, 0]; lines < LONGEST_CELL && end < text.length; lines++) {
    const start = end + 1
    end = lineEnd(text, start)
    if (hasLoneQuote(text.slice(start, end), CLOSES_CELL)) return end
  }
  return first
}

function recordsOf(block: string): string[] {
  const records: string[] = []
  for (let from = 0; from <= block.length; from += (records.at(-1) as string).length + 1)
    records.push(block.slice(from, recordEnd(block, from)))
  return records
}

/** A line typed or copied from a document: wide gaps part its cells, or else the date's end does. */
function splitAtSpaces(line: string): GridRow {
  const cells = line
    .slice(0, PROBED_CHARACTERS)
    .trim()
    .split(/ {2,}|: /)
  if (cells.length > 1) return cells
  const words = cells.join().split(' ')
  let count = Math.min(words.length - 1, 6)
  while (count > 1 && !anyStamp(words.slice(0, count).join(' '))) count--
  return [words.slice(0, count).join(' '), words.slice(count).join(' ')]
}

/** Cuts a block of `count` records into rows. */
function cut(block: string, count: number, delimiter: string): GridRow[] {
  if (delimiter === ' ') return recordsOf(block).map(splitAtSpaces)
  const parse = (text: string): Papa.ParseResult<string[]> =>
    Papa.parse(text.endsWith('\r') ? text.slice(0, -1) : text, { delimiter, newline: '\n' })
  let cells = 0
  if (block.length > 1e6) for (const character of block) if (character === delimiter) cells++
  checkCellCount(cells)
  const { data, errors } = parse(block)
  if (data.length === count && errors.length === 0) return data
  // A stray quote would swallow the rows after it, so each record stands alone.
  return recordsOf(block).map((record) => parse(record).data[0] ?? [])
}

/** A spreadsheet that took each line for one cell saves it in quotes. */
function unwrapped(text: string): string {
  return text.replace(/^"(.*)"[,;]*\r?$/gm, (_, line: string) => line.replaceAll('""', '"'))
}

/** Records are found only as far as they are asked for, and one block of them is held cut. */
function lazyRows(text: string, delimiter: string, isWrapped: boolean): Rows {
  const endOf = text.includes('"') ? recordEnd : lineEnd
  const starts = [0]
  let [count, reached, width] = [0, 0, 1]
  let [current, rows]: [number, GridRow[]] = [-1, []]

  function findUpTo(wanted: number): number {
    while (count < wanted && reached <= text.length) {
      reached = endOf(text, reached) + 1
      if (++count % BLOCK_ROWS === 0) starts.push(reached)
      if (count % 10_000 === 0) checkCellCount(count * (width + ROW_COST))
    }
    return count
  }

  function load(block: number): void {
    const inBlock = Math.min(findUpTo((block + 1) * BLOCK_ROWS) - block * BLOCK_ROWS, BLOCK_ROWS)
    const part = text.slice(starts[block], (starts[block + 1] ?? reached) - 1)
    rows = inBlock > 0 ? cut(isWrapped ? unwrapped(part) : part, inBlock, delimiter) : []
    if (block === 1) width = rows[0]?.length ?? 1
    current = block
  }

  return {
    get length() {
      return findUpTo(Infinity)
    },
    at: (index) => {
      const block = Math.floor(index / BLOCK_ROWS)
      if (block !== current) load(block)
      return rows[index % BLOCK_ROWS]
    },
  }
}

function likelyDelimiters(start: string): string[] {
  const lines = start.replace(/"[^"\n]*"/g, '0').split('\n')
  const counts = DELIMITERS.map((each) => lines.filter((line) => line.includes(each)).length)
  const isRare = (each: string): number =>
    Number((counts[DELIMITERS.indexOf(each)] ?? 0) < Math.max(...counts) / 2)
  return DELIMITERS.filter((_, at) => counts[at]).sort((one, other) => isRare(one) - isRare(other))
}

function textGrids(source: string): Grid[] {
  const text = source.replace(/\r(?!\r?\n)/g, '\n')
  const start = text.slice(0, PROBED_CHARACTERS)
  const wrapped = unwrapped(start) === start ? [] : likelyDelimiters(unwrapped(start))
  const gridOf = (delimiter: string, isWrapped = false): Grid => ({
    name: null,
    delimiter,
    rows: lazyRows(text, delimiter, isWrapped),
  })
  const plain = likelyDelimiters(start).map((each) => gridOf(each))
  return [...plain, ...wrapped.map((each) => gridOf(each, true)), gridOf(' ')]
}

/** Refuses what is plainly not a table: nothing, a picture, a web page or JSON. */
function openText(text: string): OpenedFile {
  const start = text.slice(0, 2000)
  if (/^\s*%PDF-/.test(start)) throw refusal('pdf')
  if (!/[^\s,;"]/.test(text)) throw refusal('empty')
  const controls = [...start].filter((character) => character < '\t').length
  if (controls > start.length / 100 || /^\s*(?:<[a-z!?]|\{|\[\s*[{[])/i.test(start))
    throw refusal('otherFormat')
  return { format: 'text', grids: textGrids(text) }
}

/** Tells a file's format by its first bytes: names and extensions are often wrong. */
export async function openFile(input: Uint8Array | ArrayBuffer | string): Promise<OpenedFile> {
  const size = typeof input === 'string' ? input.length : input.byteLength
  if (typeof size !== 'number') throw refusal('otherFormat')
  if (size > MAX_FILE_BYTES) throw refusal('tooLarge', { limit: MAX_FILE_MEGABYTES })
  if (typeof input === 'string') return openText(input)
  const bytes = ArrayBuffer.isView(input) ? input : new Uint8Array(input)
  const signature = String.fromCharCode(...bytes.subarray(0, 4))
  if (signature === '%PDF') throw refusal('pdf')
  const isZip = signature === 'PK\x03\x04'
  if (!isZip && signature !== '\xd0\xcf\x11\xe0') return openText(decode(bytes))
  const { openWorkbook } = await import('./workbook.ts')
  return openWorkbook(bytes, isZip)
}
