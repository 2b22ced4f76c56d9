import Papa from 'papaparse'
import type { Grid, GridRow } from '../cells/cell.ts'
import { anyStamp } from '../cells/stamps.ts'
import { checkCellCount } from '../error.ts'

const BLOCK_ROWS = 300
/** A row takes the memory of so many cells. */
const ROW_COST = 4
const BLOCK = new RegExp(`(?:[^\\n]*\\n){${BLOCK_ROWS}}|[^]+`, 'g')
/** A quoted cell of several lines. Quotes far apart, or around a row of figures, are stray ones. */
const BROKEN_CELL =
  /"(?<=(?:^|[,;|\t])")(?![^"\n]*"(?!"))(?:(?!\n(?:[^"\n]*[;|\t]|[\d./-]{6,},)\d)[^"]|""){1,1000}"(?=[,;|\t]|$)/gm
const LONGEST_TYPED = 5000

/** Gives each row a line of its own, and parts the text into blocks of them. */
export function blocksOf(text: string): string[] {
  const lines = text.replace(/\r(?!\r?\n)/g, '\n')
  return lines.replace(BROKEN_CELL, (cell) => cell.replaceAll('\n', ' ')).match(BLOCK) ?? []
}

/** A line typed or copied from a document: wide gaps part its cells, or else the date's end does. */
function splitAtSpaces(line: string): GridRow {
  const typed = line.slice(0, LONGEST_TYPED).trim()
  const cells = typed.split(/ {2,}|: /)
  if (cells.length > 1) return cells
  const words = typed.split(' ')
  let count = Math.min(words.length - 1, 6)
  while (count > 1 && !anyStamp(words.slice(0, count).join(' '))) count--
  return [words.slice(0, count).join(' '), words.slice(count).join(' ')]
}

/** Papa Parse's fast mode is the slower one. */
function parse(text: string, delimiter: string): { data: GridRow[]; isSound: boolean } {
  const { data, errors } = Papa.parse<GridRow>(text.endsWith('\r') ? text.slice(0, -1) : text, {
    delimiter,
    newline: '\n',
    fastMode: false,
  })
  return { data, isSound: errors.length === 0 }
}

/** Cuts a block of `count` lines into rows. */
function cut(block: string, count: number, delimiter: string): GridRow[] {
  if (delimiter === ' ') return block.split('\n').map(splitAtSpaces)
  let cells = 0
  if (block.length > 1e6) for (const character of block) if (character === delimiter) cells++
  checkCellCount(cells)
  const { data, isSound } = parse(block, delimiter)
  if (data.length === count && isSound) return data
  // A stray quote would swallow the rows after it, so each line stands alone.
  return block.split('\n').map((line) => parse(line, delimiter).data[0] ?? [])
}

/** A spreadsheet that took each line for one cell saves it in quotes. */
export function unwrapped(text: string): string {
  return text.replace(/^"(.*)"[,;]*\r?$/gm, (_, line: string) => line.replaceAll('""', '"'))
}

/** Only one block is held cut: all the rows at once would take many times the file's memory. */
export function lazyGrid(blocks: string[], delimiter: string, isWrapped = false): Grid {
  const length = (blocks.length - 1) * BLOCK_ROWS + (blocks.at(-1) ?? '').split('\n').length
  checkCellCount(length * ROW_COST)
  let current: number = -1
  let rows: GridRow[] = []

  function at(index: number): GridRow | undefined {
    const block = Math.floor(index / BLOCK_ROWS)
    if (block !== current) {
      const text = blocks[(current = block)] ?? ''
      const lines = Math.min(length - block * BLOCK_ROWS, BLOCK_ROWS + 1)
      rows = cut(isWrapped ? unwrapped(text) : text, lines, delimiter)
    }
    return rows[index % BLOCK_ROWS]
  }
  return { name: null, delimiter, rows: { length, at } }
}
