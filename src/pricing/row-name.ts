import { limitOf, optionsOf } from './table.ts'
import type { Input, Language, Row, Table, Text } from './tariff/types.ts'

/** Goes by what the row is for, not by its place, so that it holds from one list to the next. */
export function rowId(row: Row): string {
  return optionsOf(row).join('+') || (limitOf(row) ?? 'top')
}

/** "25–32 mm" for an option's row, "87–210 kW" or "< 25 MWh" for a band. */
export function rowName(table: Table, row: Row, input: Input | undefined, unit = ''): Text {
  if (input && 'options' in input) {
    const options = input.options.filter(({ id }) => optionsOf(row).includes(id))
    const write = (language: Language): string =>
      options.map(({ label }) => label[language] ?? label.fi).join(', ')
    const hasSwedish = options.some(({ label }) => label.sv)
    return { fi: write('fi'), en: write('en'), ...(hasSwedish && { sv: write('sv') }) }
  }
  const before = table.rows[table.rows.indexOf(row) - 1]
  const lower = limitOf(before)
  const upper = limitOf(row)
  let span = `${lower}–${upper}`
  if (lower === undefined) span = upper ? `${row.below ? '<' : '≤'} ${upper}` : ''
  else if (upper === undefined) span = `${before?.below ? '≥' : '>'} ${lower}`
  // Swedish falls back to Finnish, which writes its figures alike.
  return { fi: `${span.replaceAll('.', ',')} ${unit}`, en: `${span} ${unit}` }
}
