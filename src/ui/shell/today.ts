import { type Month, toMonth } from '../../common/month.ts'

/** The only reading of the clock. */
export function presentMonth(): Month {
  const now = new Date()
  return toMonth(now.getFullYear(), now.getMonth() + 1)
}
