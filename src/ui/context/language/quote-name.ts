import { isTyped } from '../../../home/prices/quotes.ts'
import type { Line, Quote } from '../../../pricing/results.ts'
import type { Words } from './words.ts'

/** "Nov–Mar", "July" or "Apr, Oct". */
export function seasonName(months: readonly number[], { monthName }: Words): string {
  const first = months[0]
  const last = months.at(-1) ?? 0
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
  const typed = lines.flatMap(({ prices }) => prices).filter(isTyped)
  const texts = typed.map(
    (quote) => `${quoteName(quote, words)} ${words.quantity(quote.price, quote.unit)}`,
  )
  return [...new Set(texts)].join('; ')
}
