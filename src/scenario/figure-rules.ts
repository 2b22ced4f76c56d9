import * as z from 'zod/mini'
import { valueAt } from '../common/tree.ts'
import { type Bounds, checkNumber } from '../pricing/input-schemas.ts'
import { RISE_BOUNDS, USAGE_BOUNDS } from '../pricing/request.ts'
import { HOME_BOUNDS } from './home.ts'
import type { Scenario, ScenarioPath } from './scenario.ts'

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

/** Marks these fields whether or not a total hangs on them. An issue's message is a fault's code. */
export const figuresSchema = z.custom<Scenario>().check(({ value: scenario, issues }) => {
  for (const [name, rule] of Object.entries(FIGURE_RULES)) {
    const path = name.split('.')
    const input = valueAt(scenario, path)
    if (!rule || input === null || (input === '' && !rule.required)) continue
    const { fault } = checkNumber(input, rule)
    if (fault) issues.push({ code: 'custom', message: fault.code, path, input, continue: true })
  }
})
