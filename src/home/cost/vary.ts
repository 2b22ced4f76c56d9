import { calendarMonth, type Month } from '../../common/month.ts'
import type { EstimateRequest } from '../../pricing/estimate.ts'
import { rotated } from '../usage/read-usage.ts'

/** The same year of use from another first month: each calendar month keeps its figure. */
export function startingIn(request: EstimateRequest, from: Month): EstimateRequest {
  const usage = rotated(request.usage, calendarMonth(request.from), calendarMonth(from))
  return { ...request, from, usage }
}
