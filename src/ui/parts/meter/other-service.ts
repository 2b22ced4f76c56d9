import { MeterError } from '../../../meter/error.ts'
import { examine } from '../../../meter/examine.ts'
import type { OpenedFile } from '../../../meter/open/open.ts'
import type { MeterData } from '../../../meter/types.ts'
import type { ReaderOptions } from '../../context/reader-protocol.ts'

const NAMED_AS = { m3: /m[3³]|litr|liter|vesi|vatten|water/i, MWh: /[km]wh/i }

/** The file's heat if its water was read, or the other way round. Unset unless that needs no question. */
export function otherService(
  file: OpenedFile,
  { unit, layout }: MeterData,
  { dateOrder, decimalMark, year, series }: ReaderOptions,
): MeterData | undefined {
  const expect = unit === 'MWh' ? 'm3' : 'MWh'
  // Beside temperatures, cubic metres are the flow of district heat.
  if (layout.returnTemperatureColumn !== null) return undefined
  const names = [...layout.columns.map(({ header }) => header), ...layout.seriesChoices]
  if (layout.sheets.length < 2 && !names.some((name) => NAMED_AS[expect].test(name)))
    return undefined
  // The series that was picked may be a building, or the service itself.
  for (const each of new Set([series, undefined])) {
    const { outcome } = examine(file, { dateOrder, decimalMark, year, series: each, expect })
    const isUsable = !(outcome instanceof MeterError) && outcome.unit === expect
    if (isUsable && !outcome.notices.some(({ code }) => code === 'electricity')) return outcome
  }
  return undefined
}
