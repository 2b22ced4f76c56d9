import Papa from 'papaparse'
import type { GridRow, Rows } from '../cells/cell.ts'
import { anyStamp } from '../cells/stamps.ts'
import { checkCellCount } from '../error.ts'

const BLOCK_ROWS = 300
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
    .slice(0, LONGEST_TESTED)
    .trim()
    .split(/ {2,}|: /)
  if (cells.length > 1) return cells
  const words = cells.join().split(' ')
  let count = Math.min(words.length - 1, 6)
  while (count > 1 && !anyStamp(words.slice(0, count).join(' '))) count--
  return [words.slice(0, count).join(' '), words.slice(count).join(' ')]
}

/** Papa Parse's fast mode is the slower one, and its objects hold on to any rows left in them. */
function parse(text: string, delimiter: string): { data: GridRow[]; isSound: boolean } {
  const { data, errors } = Papa.parse<GridRow>(text.endsWith('\r') ? text.slice(0, -1) : text, {
    delimiter,
    newline: '\n',
    fastMode: false,
    complete: (copy) => (copy.data.length = 0),
  })
  return { data: data.splice(0), isSound: errors.length === 0 }
}

/** Cuts a block of `count` records into rows. */
function cut(block: string, count: number, delimiter: string): GridRow[] {
  if (delimiter === ' ') return recordsOf(block).map(splitAtSpaces)
  let cells = 0
  if (block.length > 1e6) for (const character of block) if (character === delimiter) cells++
  checkCellCount(cells)
  const { data, isSound } = parse(block, delimiter)
  if (data.length === count && isSound) return data
  // A stray quote would swallow the rows after it, so each record stands alone.
  return recordsOf(block).map((record) => parse(record, delimiter).data[0] ?? [])
}

/** A spreadsheet that took each line for one cell saves it in quotes. */
export function unwrapped(text: string): string {
  return text.replace(/^"(.*)"[,;]*\r?$/gm, (_, line: string) => line.replaceAll('""', '"'))
}

/** Records are found only as far as they are asked for, and one block of them is held cut. */
export function lazyRows(text: string, delimiter: string, isWrapped: boolean): Rows {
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
