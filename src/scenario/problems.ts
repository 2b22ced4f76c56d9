import type { Month } from '../common/month.ts'
import { type Bounds, checkNumber, type Fault } from '../pricing/input-checks.ts'
import type { Service, Text } from '../pricing/tariff/types.ts'
import type { Fuel } from '../usage/fuels.ts'
import type { Entry } from './entry.ts'
import type { ScenarioPath } from './scenario.ts'

/** A tariff's own words, or the name of one of the page's fields. */
export type FieldLabel =
  | Text
  | { month: Month }
  | 'floorArea'
  | 'people'
  | 'dwellings'
  | 'usage'
  | 'from'
  | 'yearlyRise'
  | `bill.${'from' | 'to' | 'changed' | 'usage' | 'first' | 'last' | 'other' | 'total'}`
  | `bill.${'water' | 'wastewater' | 'energy' | 'basic' | 'secondBasic'}`
  | `budget.${Service}`
  | `joining.${'fee' | 'equipment' | `${'amount' | 'price'}.${Fuel}`}`

/** A fault in what was entered, tied to its field in the form. */
export interface Problem extends Fault {
  name: ScenarioPath
  label: FieldLabel
  /** Names the mend, where the engine's codes have none that fits. */
  mend?:
    | 'date'
    | 'shortMonth'
    | 'tooEarly'
    | 'beforeStart'
    | 'tooLong'
    | 'outside'
    | 'underFirst'
    | 'farApart'
}

/** One problem a field: the floor area, say, is read both for the usage and for a fee. */
export function distinct(problems: readonly Problem[]): Problem[] {
  return problems.filter(({ name }, index) => problems.findIndex((p) => p.name === name) === index)
}

/** Gives the number that an entry holds, or notes why it holds none. */
export function readNumber(
  problems: Problem[],
  field: Pick<Problem, 'name' | 'label'>,
  entry: Entry,
  bounds: Bounds,
): string | undefined {
  const { value, fault } = checkNumber(entry, bounds)
  if (fault) problems.push({ ...field, ...fault })
  return value
}
