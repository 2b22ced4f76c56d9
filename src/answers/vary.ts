import { calendarMonth, type Month } from '../common/month.ts'
import type { EstimateRequest } from '../pricing/estimate.ts'

/** The same year of use from another first month: each calendar month keeps its figure. */
export function startingIn(request: EstimateRequest, from: Month): EstimateRequest {
  const { usage } = request
  const shift = (calendarMonth(from) - calendarMonth(request.from) + 12) % 12
  return { ...request, from, usage: [...usage.slice(shift), ...usage.slice(0, shift)] }
}
