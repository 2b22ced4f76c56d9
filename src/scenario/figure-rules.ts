import { type Bounds } from '../pricing/input-checks.ts'
import { RISE_BOUNDS, USAGE_BOUNDS } from '../pricing/request.ts'
import { HOME_BOUNDS } from './home.ts'
import type { ScenarioPath } from './scenario.ts'

/** Wide enough for kWh. The bound in the unit chosen is checked when the usage is read. */
const ANY_YEAR = { min: '0', max: '1000000000' }

/** The figures whose rules no tariff sets. */
export const FIGURE_RULES: Partial<Record<ScenarioPath, Bounds & { required?: true }>> = {
  'home.floorArea': { ...HOME_BOUNDS.floorArea, required: true },
  'home.people': { ...HOME_BOUNDS.people, required: true },
  'home.dwellings': HOME_BOUNDS.dwellings,
  'water.year': ANY_YEAR,
  'heat.year': ANY_YEAR,
  yearlyRise: RISE_BOUNDS,
  'billing.advance': USAGE_BOUNDS,
}
