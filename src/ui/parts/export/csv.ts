import Papa from 'papaparse'
import type { Language } from '../../../pricing/tariff/types.ts'

/** A figure, as against text, which a spreadsheet must never take for a formula. */
export interface CsvNumber {
  number: string
}

export type CsvCell = string | CsvNumber

/** Excel splits at its own language's list mark, and needs the byte-order mark to see UTF-8. */
export function writeCsv(rows: readonly CsvCell[][], excel: Language): string {
  const write = (cell: CsvCell): string => {
    if (typeof cell !== 'string')
      return excel === 'en' ? cell.number : cell.number.replace('.', ',')
    // The other language's Excel would start a new cell after its own list mark.
    return cell.replace(/(^|[,;\t\r\n])(?=[\s"]*[-=+@])/g, "$1'")
  }
  const table = rows.map((row) => row.map(write))
  // Quoted, a decimal comma or a space stays in its cell whichever separators an import has ticked.
  const format = excel === 'en' ? {} : { delimiter: ';', quotes: (cell: string) => cell !== '' }
  return `\uFEFF${Papa.unparse(table, format)}\r\n`
}
