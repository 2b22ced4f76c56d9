import { utils, type WorkBook } from '@e965/xlsx'
import { Unexpected } from './unexpected.ts'

export interface Row {
  /** As a spreadsheet program counts, from 1. */
  number: number
  /** Trimmed, by the column's letter. */
  cells: Partial<Record<string, string>>
}

export const LAYOUT_MEND = 'If the layout has changed, mend scripts/refresh/heat-networks.ts.'

export function rowsOf(workbook: WorkBook, name: string): Row[] {
  const sheet = workbook.Sheets[name]
  if (!sheet) {
    throw new Unexpected(
      `The workbook has no sheet ${name}. Check that it is the yearly tables. ${LAYOUT_MEND}`,
    )
  }
  return utils
    .sheet_to_json<Record<string, unknown>>(sheet, { header: 'A', range: 0, blankrows: true })
    .map((row, index) => ({
      number: index + 1,
      cells: Object.fromEntries(
        Object.entries(row).map(([column, value]) => [column, String(value ?? '').trim()]),
      ),
    }))
}
