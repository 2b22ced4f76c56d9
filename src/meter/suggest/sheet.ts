import { UNITS } from '../cells/figures.ts'
import { invalidOption, MeterError } from '../error.ts'
import { prefer } from '../lists.ts'
import type { OpenedFile } from '../open/open.ts'
import { readRows } from '../read/rows.ts'
import type { MeterOptions } from '../types.ts'
import { describeColumns } from './columns.ts'
import type { Ask } from './context.ts'
import { suggest } from './suggest.ts'
import { findTable, type FoundTable } from './table.ts'

/** What a sheet holds: heat, water, something in doubt, or no usage at all. */
function tryOut(
  table: FoundTable,
  { expect }: MeterOptions,
): { holdsUsage: boolean; fits: boolean } {
  let unsure = false
  const ask: Ask = (option) => (unsure ||= option === 'unit' || option === 'valueColumn')
  try {
    const clues = { table, columns: describeColumns(table), options: { expect }, ask }
    const { mapping, dated, notices } = suggest(clues, (rows) => readRows(table.rows, rows))
    const fits = unsure || !expect || UNITS[mapping.unit].usage === expect
    return {
      holdsUsage: !unsure || dated.entries.length > 1,
      fits: fits && !notices.rows.has('electricity'),
    }
  } catch (error) {
    if (!(error instanceof MeterError)) throw error
    return { holdsUsage: !['noDates', 'noValues'].includes(error.code), fits: true }
  }
}

/** Cover sheets, price lists and the other utility's sheet give way to the one with usage. */
export function chooseTable(
  { format, grids }: OpenedFile,
  options: MeterOptions,
  ask: Ask,
): FoundTable | undefined {
  if (format === 'text') {
    for (const grid of grids) {
      const table = findTable(grid, options)
      if (table) return table
    }
    return undefined
  }
  const named = grids.filter(({ name }) => name === (options.sheet ?? name))
  if (named.length === 0) throw invalidOption('sheet', options.sheet)
  const tables = named.flatMap((grid) => findTable(grid, options) ?? [])
  if (tables.length < 2) return tables[0]
  const tried = tables.map((table) => ({ table, ...tryOut(table, options) }))
  const left = prefer(
    prefer(tried, ({ holdsUsage }) => holdsUsage),
    ({ fits }) => fits,
  )
  if (left.length > 1)
    ask(
      'sheet',
      left.map(({ table: { name } }) => ({ value: name, label: name ?? '' })),
    )
  return left[0]?.table
}
