import type { Quote } from '../../../pricing/results.ts'
import type { Words } from './words.ts'

/** "Energy price, Nov–Mar" or "Meter rent, 40 mm". */
export function quoteName({ label, row, months = [] }: Quote, { text, monthName }: Words): string {
  const [first, last = 0] = [months[0], months.at(-1)]
  const follows = months.every(
    (month, index) => index === 0 || month === ((months[index - 1] ?? 0) % 12) + 1,
  )
  let season = months.map((month) => monthName(month, 'short')).join(', ')
  if (first === last) season = monthName(last)
  else if (first && follows) season = `${monthName(first, 'short')}–${monthName(last, 'short')}`
  return [text(label), row && text(row), season].filter(Boolean).join(', ')
}
