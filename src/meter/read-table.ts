import { dateText } from './calendar.ts'
import { fold } from './cells/cell.ts'
import { UNITS } from './cells/units.ts'
import * as words from './cells/words.ts'
import { refusal } from './error.ts'
import { Notices } from './notices.ts'
import { totalDays } from './series/days.ts'
import { toPeriods } from './series/periods.ts'
import { reportDays, reportGaps, reportMonths } from './series/report.ts'
import { readEntries } from './table/entries.ts'

import { settleUnit } from './table/file-unit.ts'
import type { FoundTable } from './table/find-table.ts'
import { pickSeries } from './table/pick-series.ts'
import { planTable } from './table/plan.ts'
import type { Plan } from './table/plan.ts'
import { assignYears } from './table/years.ts'
import type { MeterData, MeterMonth, MeterNotice, MeterOptions } from './types.ts'

/** Datahub's layout, a column of production, or the word itself. */
function looksElectric({ columns, values, table }: Plan): boolean {
  const has = (word: RegExp): boolean => columns.some(({ name }) => word.test(name))
  const datahub = has(/mittauspisteen tunnus|metering ?point|matpunkt/) && has(/resol|upplosning/)
  const about = `${values[0].name} ${fold(table.title)}`
  const named = words.ELECTRICITY.test(about) && !/lampo(?!til)|heat|varme/.test(about)
  return datahub || named || has(/ylijaama|pientuotanto|^tuotanto/)
}

function incompleteMonths(months: MeterMonth[]): MeterNotice[] {
  const short = months.filter(({ complete }) => !complete).map(({ month }) => month)
  return short.length > 0 ? [{ code: 'incompleteMonths', count: short.length, months: short }] : []
}

export function readTable(table: FoundTable, sheets: string[], options: MeterOptions): MeterData {
  const notices = new Notices()
  const plan = planTable(table, options)
  const parts = plan.values.map((column) => {
    const part = readEntries(plan, column, notices, options)
    return { ...part, year: assignYears(part.entries, plan, column, options) }
  })
  const rows = parts.map(({ entries }) => entries).reduce((all, more) => all.concat(more))
  if (rows.length === 0) throw refusal('noDates')
  const series = pickSeries(rows, plan, options)
  const { fileUnit, unitSource } = settleUnit(series.entries, plan, options)
  const { usage: unit, shift } = UNITS[fileUnit]
  const { periods, zone, ...timing } = toPeriods(series.entries, plan, options, notices)
  const { days, places } = totalDays(periods, zone, shift, notices)
  options.onProgress?.(0.95)
  const months = reportMonths(days, places, zone)
  if (unit === 'MWh' && looksElectric(plan)) notices.add('electricity')
  if (options.expect && options.expect !== unit) notices.add('otherUtility')
  return {
    unit,
    months,
    days: timing.resolution === 'month' ? [] : reportDays(days, places, unit),
    notices: [...incompleteMonths(months), ...notices.list()],
    ...reportGaps(periods, zone),
    layout: {
      format: table.name === null ? 'text' : 'xlsx',
      sheets,
      sheet: table.name,
      orientation: table.orientation,
      columns: plan.columns.map(({ index, header, sample, numeric }) => ({
        index,
        header,
        sample,
        numeric,
      })),
      timeColumn: plan.time.start.index,
      valueColumn: plan.values[0].index,
      returnTemperatureColumn: plan.temperature?.index ?? null,
      fileUnit,
      unitSource,
      ...timing,
      dateOrder: plan.dateOrder,
      decimalMark: parts.find(({ decimalMark }) => decimalMark)?.decimalMark ?? null,
      year: parts.length === 1 ? (parts[0]?.year ?? null) : null,
      series: series.name,
      seriesChoices: series.choices,
      firstDate: dateText(days[0]?.day ?? 0),
      lastDate: dateText(days.at(-1)?.day ?? 0),
      rowCount: series.entries.length,
    },
  }
}
