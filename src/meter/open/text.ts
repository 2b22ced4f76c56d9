import Papa from 'papaparse'
import { HEAD_ROWS } from '../cells/cell.ts'
import type { Grid, GridRow, Rows } from '../cells/cell.ts'
import { anyStamp } from '../cells/stamps.ts'
import { checkCellCount } from '../error.ts'
import { recordEnds } from './records.ts'

/** The comma is last because it also marks decimals. */
const DELIMITERS = ['\t', ';', '|', ',']
const PROBED_CHARACTERS = 8000
const BLOCK_ROWS = 100
/** A row takes the memory of so many cells. */
const ROW_COST = 3

/** Cuts a block of `count` records into rows. */
type Cut = (block: string, count: number) => GridRow[]

function recordsOf(block: string): string[] {
  const endOf = recordEnds(block)
  const records: string[] = []
  for (let from = 0; from <= block.length; from += (records.at(-1) as string).length + 1)
    records.push(block.slice(from, endOf(from)))
  return records
}

function cutAt(delimiter: string): Cut {
  const parse = (text: string): Papa.ParseResult<string[]> =>
    Papa.parse(text.endsWith('\r') ? text.slice(0, -1) : text, { delimiter, newline: '\n' })
  return (block, count) => {
    let cells = 0
    if (block.length > 1e6) for (const character of block) if (character === delimiter) cells++
    checkCellCount(cells)
    const { data, errors } = parse(block)
    if (data.length === count && errors.length === 0) return data
    // A stray quote would swallow the rows after it, so each record stands alone.
    return recordsOf(block).map((record) => parse(record).data[0] ?? [])
  }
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

/** A spreadsheet that took each line for one cell saves it in quotes. */
function unwrapped(text: string): string {
  return text.replace(/^"(.*)"[,;]*\r?$/gm, (_, line: string) => line.replaceAll('""', '"'))
}

/** Records are found only as far as they are asked for, and one block of them is held cut. */
function lazyRows(text: string, cut: Cut): Rows {
  const endOf = recordEnds(text)
  const starts = [0]
  let [count, reached, width] = [0, 0, 1]
  let [current, rows]: [number, GridRow[]] = [-1, []]

  function findUpTo(wanted: number): number {
    while (count < wanted && reached <= text.length) {
      reached = endOf(reached) + 1
      if (++count % BLOCK_ROWS === 0) starts.push(reached)
      if (count % 10_000 === 0) checkCellCount(count * (width + ROW_COST))
    }
    return count
  }

  function load(block: number): void {
    const inBlock = Math.min(findUpTo((block + 1) * BLOCK_ROWS) - block * BLOCK_ROWS, BLOCK_ROWS)
    const end = (starts[block + 1] ?? reached) - 1
    rows = inBlock > 0 ? cut(text.slice(starts[block], end), inBlock) : []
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

function gridOf(text: string, delimiter: string, cut: Cut): Grid {
  const rows = lazyRows(text, cut)
  let head: GridRow[] | undefined
  return {
    name: null,
    delimiter,
    rows,
    get head() {
      return (head ??= Array.from({ length: HEAD_ROWS }, (_, at) => rows.at(at) ?? []))
    },
  }
}

export function textGrids(source: string): Grid[] {
  const text = source.replace(/\r(?!\r?\n)/g, '\n')
  const start = text.slice(0, PROBED_CHARACTERS)
  const wrapped = unwrapped(start) === start ? [] : likelyDelimiters(unwrapped(start))
  return [
    ...likelyDelimiters(start).map((each) => gridOf(text, each, cutAt(each))),
    ...wrapped.map((each) =>
      gridOf(text, each, (block, count) => cutAt(each)(unwrapped(block), count)),
    ),
    gridOf(text, ' ', (block) => recordsOf(block).map(splitAtSpaces)),
  ]
}
