import type { Grid } from '../cells/cell.ts'
import type { OpenedFile } from '../open/open.ts'
import { lazyGrid, unwrapped } from '../open/text.ts'

/** The comma is last because it also marks decimals. */
const DELIMITERS = ['\t', ';', '|', ',']
const PROBED_CHARACTERS = 8000

function likelyDelimiters(start: string): string[] {
  const lines = start.replace(/"[^"\n]*"/g, '0').split('\n')
  const count = (each: string): number => lines.filter((line) => line.includes(each)).length
  const isRare = (each: string): boolean => count(each) < Math.max(...DELIMITERS.map(count)) / 2
  return DELIMITERS.filter(count).sort((one, other) => Number(isRare(one)) - Number(isRare(other)))
}

/** A workbook's sheets, or the ways in which a text could be cut, the likeliest first. */
export function gridsOf({ blocks, sheets }: OpenedFile): Grid[] {
  if (!blocks) return sheets
  const start = blocks.slice(0, 3).join('').slice(0, PROBED_CHARACTERS)
  const wrapped = unwrapped(start) === start ? [] : likelyDelimiters(unwrapped(start))
  const plain = likelyDelimiters(start).map((each) => lazyGrid(blocks, each))
  return [...plain, ...wrapped.map((each) => lazyGrid(blocks, each, true)), lazyGrid(blocks, ' ')]
}
