import { quotesIn } from '../../../answers/quotes.ts'
import type { Line, Quote } from '../../../pricing/results.ts'
import type { Words } from './words.ts'

/** "Nov–Mar", "July" or "Apr, Oct". */
export function seasonName(months: readonly number[], { monthName }: Words): string {
  const [first, last = 0] = [months[0], months.at(-1)]
  const follows = months.every(
    (month, index) => index === 0 || month === ((months[index - 1] ?? 0) % 12) + 1,
  )
  if (first === last) return monthName(last)
  if (first && follows) return `${monthName(first, 'short')}–${monthName(last, 'short')}`
  return months.map((month) => monthName(month, 'short')).join(', ')
}

/** "Energy price, Nov–Mar" or "Meter rent, 40 mm". */
export function quoteName({ label, row, months = [] }: Quote, words: Words): string {
  const { text } = words
  return [text(label), row && text(row), seasonName(months, words)].filter(Boolean).join(', ')
}

/** The prices in some lines that the user typed, for paper. */
export function ownPricesText(lines: readonly Line[], words: Words): string {
  return quotesIn(lines)
    .filter(({ status }) => status === 'own')
    .map((quote) => `${quoteName(quote, words)} ${words.quantity(quote.price, quote.unit)}`)
    .join('; ')
}
