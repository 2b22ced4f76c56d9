import type { Month } from '../../../common/month.ts'
import type { Home, MeterMonths, PowerRecord, UsualYear } from '../../../home/home.ts'
import { hasFigures } from '../../../home/records.ts'
import {
  basisOf,
  coversWinter,
  feeStarts,
  meterRecord,
  powerRecord,
  serviceOf,
  tellsOfYear,
} from '../../../home/usage/metered.ts'
import { usualYearOf } from '../../../home/usage/usual-year.ts'
import type { MeterData } from '../../../meter/types.ts'
import type { Edit } from '../../../storage/edits.ts'

export type FileSource = 'file' | 'pasted'

interface FileRecords {
  record: MeterMonths
  /** One for each fee year, begun by now, of which the file has a winter. */
  powers: PowerRecord[]
  /** A typed year would go on ruling the total, so about a year of data takes its place. */
  replaced: UsualYear[]
}

export function fileRecords(
  home: Home,
  data: MeterData,
  source: FileSource,
  today: Month,
): FileRecords {
  const record = meterRecord(data, home.facts, source)
  const typed = usualYearOf(home[serviceOf(data)], home.facts)
  return {
    record,
    powers: feeStarts(data, today)
      .filter((start) => start <= today && coversWinter(data, basisOf(data, start)))
      .map((start) => powerRecord(data, start, record)),
    replaced: typed && hasFigures(typed) && tellsOfYear(record) ? [typed] : [],
  }
}

export function fileEdit(home: Home, data: MeterData, source: FileSource, today: Month): Edit {
  const { record, powers, replaced } = fileRecords(home, data, source, today)
  const records = [record, ...powers]
  return {
    type: 'recordsAdded',
    reason: 'meterImported',
    service: serviceOf(data),
    records,
    replaced,
  }
}
