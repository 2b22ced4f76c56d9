import { Decimal, sum } from '../common/decimal.ts'
import { calendarMonth, type Month } from '../common/month.ts'
import type { Service } from '../pricing/tariff/types.ts'
import { type Entry, isFigure } from './entry.ts'
import type { Scenario } from './scenario.ts'
import { likelySlip } from './slips.ts'

/**
 * The same heat in the other unit. The figures stay only where the page is asking whether they were
 * meant in that unit, since choosing it is then the answer.
 */
export function inHeatUnit(scenario: Scenario, inKwh: boolean): Scenario {
  const { heat } = scenario
  if (inKwh === heat.inKwh) return scenario
  const months = heat.mode === 'months' ? heat.months.filter(isFigure) : []
  const typed = months.length > 0 ? sum(months).times(12).div(months.length).toFixed() : heat.year
  const inMwh = isFigure(typed) && Decimal.div(typed, heat.inKwh ? 1000 : 1).toFixed()
  const isAnswer =
    inMwh && likelySlip(scenario, 'heat', inMwh) === (inKwh ? 'meantKwh' : 'meantMwh')
  const converted = (entry: Entry, isMeant: boolean): Entry =>
    isFigure(entry) && !isMeant ? Decimal.mul(entry, inKwh ? 1000 : '0.001').toFixed() : entry
  const year = converted(heat.year, !!isAnswer && months.length === 0)
  const each = heat.months.map((entry) => converted(entry, !!isAnswer && months.length > 0))
  return { ...scenario, heat: { ...heat, inKwh, year, months: each } }
}

/** What was typed as a year's use was one month's. */
export function asOneMonth(scenario: Scenario, service: Service, month: Month): Scenario {
  const part = scenario[service]
  const months = part.months.with(calendarMonth(month) - 1, part.year)
  return { ...scenario, [service]: { ...part, mode: 'months', year: '', months } }
}
