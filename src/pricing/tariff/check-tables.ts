import { Decimal } from '../../common/decimal.ts'
import type { Prepared } from '../prepared.ts'
import { columnsOf, limitOf, optionsOf } from '../table.ts'
import type { Input, Table } from './types.ts'

export type Report = (path: string, message: string) => void

function checkOptionRows(table: Table, options: string[], path: string, report: Report): void {
  const seen = new Set<string>()
  table.rows.forEach((row, index) => {
    const here = `${path}.rows[${index}]`
    if (row.is === undefined || limitOf(row) !== undefined) {
      report(here, `must name its option of "${table.by}" with "is", and have no limit.`)
    }
    for (const option of optionsOf(row)) {
      if (!options.includes(option)) {
        report(`${here}.is`, `names "${option}". Use one of: ${options.join(', ')}.`)
      } else if (seen.has(option)) {
        report(`${here}.is`, `overlaps an earlier row: "${option}" has one already. Remove one.`)
      }
      seen.add(option)
    }
  })
  for (const option of options.filter((id) => !seen.has(id))) {
    report(`${path}.rows`, `has a gap: no row is for "${option}". Add one.`)
  }
}

function checkBands(table: Table, input: Input | undefined, path: string, report: Report): void {
  table.rows.forEach((row, index) => {
    const here = `${path}.rows[${index}]`
    const lower = limitOf(table.rows[index - 1])
    const upper = limitOf(row)
    const isLast = index === table.rows.length - 1
    if (row.is !== undefined || (row.upTo !== undefined && row.below !== undefined)) {
      report(here, 'is a band of a number. Give it either "upTo" or "below", and no "is".')
    } else if (upper === undefined) {
      if (!isLast) report(here, 'overlaps the rows after it. Give it an "upTo" or a "below".')
    } else if (lower !== undefined && new Decimal(upper).lte(lower)) {
      report(
        here,
        `overlaps the row before, which ends at ${lower}. Put the limits in rising order.`,
      )
    } else if (isLast) {
      const max = input?.type === 'number' ? Number(input.max) : NaN
      if (!(max < Number(upper) || (max === Number(upper) && row.upTo !== undefined))) {
        report(here, `leaves a gap above ${upper}. Add a last row with no limit.`)
      }
    }
  })
}

export function checkTable(table: Table, prepared: Prepared, path: string, report: Report): void {
  const input = prepared.inputs.get(table.by)
  if (input && 'options' in input) {
    const options = input.options.map(({ id }) => id)
    checkOptionRows(table, options, path, report)
  } else checkBands(table, input, path, report)

  const columns = new Set(table.rows.flatMap(columnsOf))
  table.rows.forEach((row, index) => {
    const lacking = [...columns].find((column) => !Object.hasOwn(row, column))
    if (lacking) {
      const message = 'is missing, though other rows have it. Add it, as null if it does not apply.'
      report(`${path}.rows[${index}].${lacking}`, message)
    }
  })
}
