import { zodResolver } from '@hookform/resolvers/zod'
import * as z from 'zod/mini'
import { valueAt } from '../../common/tree.ts'
import { checkNumber } from '../../pricing/input-checks.ts'
import { FIGURE_RULES } from '../../scenario/figure-rules.ts'
import type { Scenario } from '../../scenario/scenario.ts'

/** Marks these fields whether or not a total hangs on them. An issue's message is a fault's code. */
const figuresSchema = z.custom<Scenario>().check(({ value: scenario, issues }) => {
  for (const [name, rule] of Object.entries(FIGURE_RULES)) {
    const path = name.split('.')
    const input = valueAt(scenario, path)
    if (!rule || input === null || (input === '' && !rule.required)) continue
    const { fault } = checkNumber(input, rule)
    if (fault) issues.push({ code: 'custom', message: fault.code, path, input, continue: true })
  }
})

export const resolver = zodResolver(figuresSchema, undefined, { mode: 'sync', raw: true })
