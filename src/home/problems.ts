import { type Bounds, checkNumber, type Fault } from '../pricing/input-checks.ts'
import type { Service, Text } from '../pricing/tariff/types.ts'
import type { Entry } from './entry.ts'

/** A tariff's own words, or the name of one of the page's fields. */
export type FieldLabel =
  | Text
  | { calendarMonth: number }
  | 'floorArea'
  | 'people'
  | 'dwellings'
  | 'usage'
  | 'from'
  | 'yearlyRise'
  | `rise.${Service}`
  | `bill.${'from' | 'to' | 'changed' | 'usage' | 'first' | 'last' | 'other' | 'total'}`
  | `bill.${'feeFrom' | 'feeTo' | 'advances'}`
  | `flat.${`${'cold' | 'hot'}${'First' | 'Last' | 'Price'}` | 'advance' | 'advances' | 'headFee' | 'people' | 'months' | 'other' | 'total'}`
  | `bill.${'water' | 'wastewater' | 'energy' | 'basic' | 'secondBasic'}`
  | `bought.${'oil' | 'electricity' | 'pellets'}`
  | `heating.${'investment' | 'factor' | 'labour' | 'upkeep' | 'years' | 'interest' | 'radiators' | 'renewal' | 'fee'}`

export interface FieldName {
  /** Its form's scope and its name in that form, such as `facts.floorArea`. */
  name: string
  label: FieldLabel
}

/** A fault in what was entered, tied to its field. */
export type Problem = FieldFault & FieldName

export interface FieldFault extends Fault {
  /** Names the mend, where the engine's codes have none that fits. */
  mend?:
    | 'date'
    | 'shortMonth'
    | 'tooEarly'
    | 'future'
    | 'beforeStart'
    | 'tooLong'
    | 'outside'
    | 'underFirst'
    | 'farApart'
    | 'afterToday'
    | 'bothDates'
}

/** One problem a field: the floor area, say, is read both for the usage and for a fee. */
export function distinct(problems: readonly Problem[]): Problem[] {
  return problems.filter(({ name }, index) => problems.findIndex((p) => p.name === name) === index)
}

/** Gives the number that an entry holds, or notes why it holds none. */
export function readNumber(
  problems: Problem[],
  field: FieldName,
  entry: Entry,
  bounds: Bounds,
): string | undefined {
  const { value, fault } = checkNumber(entry, bounds)
  if (fault) problems.push({ ...field, ...fault })
  return value
}
