import Papa from 'papaparse'
import { type Month, toMonth } from '../../src/common/month.ts'
import { DEGREE_DAYS, type Station, STATIONS } from '../../src/home/usage/climate.ts'
import { Unexpected } from './unexpected.ts'

const COLUMNS = 'I II III IV V VI VII VIII IX X XI XII Vuosi'.split(' ')
/** No month of 2018–2026 was further than 250 degree days from its normal. */
const MAX_FROM_NORMAL = 450
/** Twelve months, each rounded. */
const MAX_SUM_ERROR = 12

export interface YearFile {
  location: string
  year: number
}

function faultIn({ location }: YearFile, fault: string): Unexpected {
  return new Unexpected(
    `${location} ${fault}. Check the file; if its layout has changed, ` +
      'mend scripts/refresh/degree-days-csv.ts.',
  )
}

function monthsOf(station: Station, cells: string[], file: YearFile, now: Month): number[] {
  const count = cells.slice(0, 12).findLastIndex(Boolean) + 1
  const months = cells.slice(0, count).map((cell, index) => {
    const month = toMonth(file.year, index + 1)
    const place = `for ${station} in ${month}`
    if (!cell) throw faultIn(file, `has a gap ${place}`)
    if (month >= now) throw faultIn(file, `has a figure ${place}, which has not ended`)
    const fromNormal = Math.abs(Number(cell) - (DEGREE_DAYS[station][index] as number))
    if (!/^\d+(\.\d+)?$/.test(cell) || fromNormal > MAX_FROM_NORMAL) {
      throw faultIn(file, `has "${cell}" ${place}, which is not plausible`)
    }
    return Math.round(Number(cell))
  })
  const total = months.reduce((sum, month) => sum + month, 0)
  const printed = cells[12]
  if (count === 12 && printed && !(Math.abs(Number(printed) - total) <= MAX_SUM_ERROR)) {
    throw faultIn(file, `gives ${station} a year of ${printed}, but its months add up to ${total}`)
  }
  return months
}

/** Each station's months from January on, as far as they are published. */
export function readYear(text: string, file: YearFile, now: Month): Map<Station, number[]> {
  const { data } = Papa.parse<string[]>(text, { delimiter: ',', skipEmptyLines: 'greedy' })
  const [header = [], ...rows] = data.map((row) => row.map((cell) => cell.trim()))
  if (COLUMNS.some((column, index) => header[index + 1] !== column)) {
    throw faultIn(file, 'does not have the station, I to XII and Vuosi as its columns')
  }
  const stations = new Map<Station, number[]>()
  for (const [name = '', ...cells] of rows) {
    const station = STATIONS.find((each) => each === name.normalize())
    if (!station)
      throw faultIn(file, `has a station "${name}" that src/home/usage/climate.ts lacks`)
    if (stations.has(station)) throw faultIn(file, `has ${station} twice`)
    if (cells.length < 12) throw faultIn(file, `is cut short in the row of ${station}`)
    stations.set(station, monthsOf(station, cells, file, now))
  }
  const missing = STATIONS.filter((station) => !stations.has(station))
  if (missing.length > 0) throw faultIn(file, `lacks ${missing.join(', ')}`)
  return stations
}
