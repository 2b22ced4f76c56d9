import type { GridRow, Rows } from '../cells/cell.ts'

const BLOCK_LINES = 128
/** A block that is asked for again and again is kept. */
const KEEP_AFTER = 3

/**
 * The lines of a text, split a block at a time. Holding every row at once would double the memory
 * and make the garbage collector the slowest step.
 */
export function lazyRows(text: string, split: (lines: string) => GridRow[]): Rows {
  const starts = [0]
  let length = 1
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    if (length++ % BLOCK_LINES === 0) starts.push(at + 1)
  }
  const uses = starts.map(() => 0)
  const kept = new Map<number, GridRow[]>()
  let [current, rows]: [number, GridRow[]] = [-1, []]

  function load(block: number): void {
    current = block
    rows = kept.get(block) ?? split(text.slice(starts[block], starts[block + 1]))
    uses[block] = (uses[block] ?? 0) + 1
    if (uses[block] === KEEP_AFTER) kept.set(block, rows)
  }

  return {
    length,
    at: (index) => {
      const block = Math.floor(index / BLOCK_LINES)
      if (block !== current) load(block)
      return rows[index % BLOCK_LINES]
    },
  }
}
