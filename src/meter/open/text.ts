import Papa from 'papaparse'
import type { Grid, GridRow, Rows } from '../cells/cell.ts'
import { anyStamp } from '../cells/stamps.ts'
import { checkCellCount } from '../error.ts'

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

function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from)
  return end < 0 ? text.length : end
}

function hasLoneQuote(line: string, place: RegExp): boolean {
  if (line.length >= LONGEST_TESTED || !line.includes('"')) return false
  return place.test(line) && line.split('"').length % 2 === 0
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
  const starts = [0]
  let [count, reached, width] = [0, 0, 1]
  let [current, rows]: [number, GridRow[]] = [-1, []]

  function findUpTo(wanted: number): number {
    while (count < wanted && reached <= text.length) {
      reached = recordEnd(text, reached) + 1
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

export function textGrids(source: string): Grid[] {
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
