import { calendarMonth, type Month, yearOf } from '../../common/month.ts'
import { DEGREE_DAYS, type Station, STATIONS, WARMING } from './climate.ts'
import actual from './degree-days.json'

type Series = Partial<Record<string, Partial<Record<string, (number | null)[]>>>>
const SERIES: Series[] = [actual.published, actual.derived]

export function normalDegreeDays(station: Station, month: Month): number {
  return (DEGREE_DAYS[station][calendarMonth(month) - 1] ?? 0) * Number(WARMING)
}

function measuredAt(station: Station, month: Month): number | undefined {
  return SERIES.map((series) => series[station]?.[yearOf(month)]?.[calendarMonth(month) - 1]).find(
    (figure) => typeof figure === 'number',
  )
}

/** Stations move together, so the others fill a gap. Unset if none has a figure for the month. */
export function actualDegreeDays(station: Station, month: Month): number | undefined {
  const own = measuredAt(station, month)
  if (own !== undefined) return own
  const others = STATIONS.filter((each) => measuredAt(each, month) !== undefined)
  if (others.length === 0) return undefined
  const measured = others.reduce((all, each) => all + (measuredAt(each, month) ?? 0), 0)
  const normal = others.reduce((all, each) => all + normalDegreeDays(each, month), 0)
  return (normalDegreeDays(station, month) * measured) / normal
}
