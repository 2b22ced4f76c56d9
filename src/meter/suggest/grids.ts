import type { Grid } from '../cells/cell.ts'
import type { OpenedFile } from '../open/open.ts'
import { lazyRows, unwrapped } from '../open/text.ts'

/** The comma is last because it also marks decimals. */
const DELIMITERS = ['\t', ';', '|', ',']
const PROBED_CHARACTERS = 8000

function likelyDelimiters(start: string): string[] {
  const lines = start.replace(/"[^"\n]*"/g, '0').split('\n')
  const counts = DELIMITERS.map((each) => lines.filter((line) => line.includes(each)).length)
  const isRare = (each: string): number =>
    Number((counts[DELIMITERS.indexOf(each)] ?? 0) < Math.max(...counts) / 2)
  return DELIMITERS.filter((_, at) => counts[at]).sort((one, other) => isRare(one) - isRare(other))
}

/** A workbook's sheets, or the ways in which a text could be cut, the likeliest first. */
export function gridsOf({ text, sheets }: OpenedFile): Grid[] {
  if (text === undefined) return sheets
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
