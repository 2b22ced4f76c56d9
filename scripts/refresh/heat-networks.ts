import type { WorkBook } from '@e965/xlsx'
import { Decimal } from '../../src/common/decimal.ts'
import { sellerName, townIds } from './heat-names.ts'
import { LAYOUT_MEND, type Row, rowsOf } from './sheet.ts'
import { Unexpected } from './unexpected.ts'

export interface Network {
  seller: string
  /** In table 6. */
  row: number
  gwh: Decimal | undefined
  mean: Decimal | undefined
  fixedShare: Decimal | undefined
}

const HEADER_ROWS = 6
const SALES = { mark: 'C', code: 'D', gwh: 'H', mean: 'N', fixedShare: 'O' }
const UNITS = { GWh: SALES.gwh, '€/MWh': SALES.mean, '%': SALES.fixedShare }
const MUNICIPALITIES = { names: 'B', code: 'C', seller: 'D' }
/** Table 8 numbers its columns in a row of their own, where this stands for the code. */
const COLUMN_NUMBER = /^8[.,]2$/

function checkUnits(header: readonly Row[]): void {
  const cells = header.flatMap((row) => Object.entries(row.cells))
  for (const [unit, expected] of Object.entries(UNITS)) {
    const columns = cells.filter(([, text]) => text === unit).map(([column]) => column)
    if (columns.length > 0 && !columns.includes(expected)) {
      throw new Unexpected(
        `Taul6 has ${unit} in column ${columns.join(', ')}, not in ${expected}. ${LAYOUT_MEND}`,
      )
    }
  }
}

function figure(row: Row, column: string): Decimal | undefined {
  const text = row.cells[column] ?? ''
  if (['', '-', '..'].includes(text)) return undefined
  if (/^\d+([.,]\d+)?$/.test(text)) return new Decimal(text.replace(',', '.'))
  throw new Unexpected(`Taul6 has "${text}" for a figure in ${column}${row.number}. ${LAYOUT_MEND}`)
}

/** Leaves out the rows that total a company's networks. */
function salesByCode(workbook: WorkBook): Map<string, Row> {
  const rows = rowsOf(workbook, 'Taul6')
  checkUnits(rows.slice(0, HEADER_ROWS))
  const sales = new Map<string, Row>()
  for (const row of rows.slice(HEADER_ROWS)) {
    if (row.cells[SALES.mark]?.toLowerCase() !== 'x') continue
    const code = row.cells[SALES.code] ?? ''
    if (!code || sales.has(code)) {
      throw new Unexpected(
        `Taul6 has no code of its own in ${SALES.code}${row.number}. ${LAYOUT_MEND}`,
      )
    }
    sales.set(code, row)
  }
  return sales
}

/** Each town's largest network by heat sold, by the town's id. */
export function largestNetworks(workbook: WorkBook): Map<string, Network> {
  const sales = salesByCode(workbook)
  const largest = new Map<string, Network>()
  for (const { number, cells } of rowsOf(workbook, 'Taul8')) {
    const code = cells[MUNICIPALITIES.code] ?? ''
    // A heading in the code's column has no digit.
    if (!/\d/.test(code) || COLUMN_NUMBER.test(code)) continue
    const row = sales.get(code)
    const seller = sellerName(cells[MUNICIPALITIES.seller] ?? '')
    if (!row || !seller) {
      const fault = row ? 'has no seller' : `has the code ${code}, which no network in Taul6 has`
      throw new Unexpected(`Row ${number} of Taul8 ${fault}. ${LAYOUT_MEND}`)
    }
    const network: Network = {
      seller,
      row: row.number,
      gwh: figure(row, SALES.gwh),
      mean: figure(row, SALES.mean),
      fixedShare: figure(row, SALES.fixedShare),
    }
    for (const id of townIds(cells[MUNICIPALITIES.names] ?? '')) {
      const rival = largest.get(id)
      if (!rival || network.gwh?.gt(rival.gwh ?? 0)) largest.set(id, network)
    }
  }
  return largest
}
