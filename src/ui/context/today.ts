import { type Month, toMonth } from '../../common/month.ts'

/** The page's only reading of the clock. */
export function presentMonth(): Month {
  const now = new Date()
  return toMonth(now.getFullYear(), now.getMonth() + 1)
}
