import { type Day, monthOf, type Month, toMonth } from '../../common/month.ts'

/** The page's only reading of the clock. */
export function presentDay(): Day {
  const now = new Date()
  const day = String(now.getDate()).padStart(2, '0')
  return `${toMonth(now.getFullYear(), now.getMonth() + 1)}-${day}`
}

export function presentMonth(): Month {
  return monthOf(presentDay())
}
