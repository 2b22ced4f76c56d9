import { fold } from '../cells/cell.ts'
import { UNITS, isFileUnit, unitsIn } from '../cells/units.ts'
import * as words from '../cells/words.ts'
import { doubt, refusal } from '../error.ts'
import type { FileUnit, MeterLayout, MeterOptions } from '../types.ts'
import type { Sample } from './entries.ts'
import type { Plan } from './plan.ts'
import { namesReadings } from './value-columns.ts'

const AFTER_FIGURE = /(?:(?<!\d)\d{1,3}|\d{5,}|[.,]\d+|\/) ?[a-z]+3?/g
const BEFORE_FIGURE = /(?:wh|m3)[)\]: ]+(?!20\d\d\b|\d+[./]\d+[./]|\d+\/)\d/g

/** The unit that the text around the column names. That of a total or a price is no guide. */
function unitAround({ table, time, columns, values }: Plan): string | undefined {
  // A reading and the consumption beside it are in one unit.
  const [own, twin] = namesReadings(values[0])
    ? [words.READING, words.CONSUMPTION]
    : [words.CONSUMPTION, words.READING]
  const twins = columns.filter(
    ({ name }) => own.test(values[0].name) && twin.test(name) && !words.HEATING_WATER.test(name),
  )
  for (const text of [
    time.start.header,
    table.title,
    table.name,
    ...twins.map(({ header }) => header),
  ]) {
    const plain = fold(text ?? '')
      .replace(AFTER_FIGURE, '')
      .replace(BEFORE_FIGURE, '')
    const units = unitsIn(plain).filter(
      (unit) => !/W$/.test(unit) && (unit !== 'l' || /lit|[(:[] ?l\b/.test(plain)),
    )
    if (units.length > 0) return units.length === 1 ? units[0] : undefined
  }
  return undefined
}

function supported(unit: string): FileUnit {
  if (!isFileUnit(unit)) throw refusal('unsupportedUnit', { unit })
  return unit
}

/** Finds the file's unit, and brings rows that name another one to it. */
export function settleUnit(
  entries: Sample[],
  plan: Plan,
  options: MeterOptions,
): Pick<MeterLayout, 'fileUnit' | 'unitSource'> {
  if (options.unitOverride) return { fileUnit: options.unitOverride, unitSource: 'option' }
  const inRows = entries.find(({ unit, value }) => unit !== undefined && !Number.isNaN(value))?.unit
  const header = plan.values[0]
  // "1000 m³" and "10 l" are units of their own.
  const multiple = /(?:^|[^\d])(10+ ?(?:m3|l|[km]?wh))\b/.exec(header.name)?.[1]
  const named = multiple ?? header.unit ?? inRows ?? unitAround(plan)
  const unit = named ?? options.unit
  if (unit === undefined) {
    const units = Object.entries(UNITS).sort(
      ([, one], [, other]) =>
        Number(other.usage === options.expect) - Number(one.usage === options.expect),
    )
    throw doubt(
      'unit',
      units.map(([value]) => ({ value })),
    )
  }
  const fileUnit = supported(inRows !== undefined && entries[0]?.unit === inRows ? inRows : unit)
  for (const entry of entries) {
    if (entry.unit === undefined || entry.unit === fileUnit || Number.isNaN(entry.value)) continue
    const [from, to] = [UNITS[supported(entry.unit)], UNITS[fileUnit]]
    if (from.usage !== to.usage) throw refusal('mixedUnits', { row: entry.row })
    entry.value = Number((entry.value * 10 ** (to.shift - from.shift)).toPrecision(15))
  }
  return { fileUnit, unitSource: named === undefined ? 'option' : 'file' }
}
