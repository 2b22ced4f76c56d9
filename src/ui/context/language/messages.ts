import type { Facts } from '../../../home/home.ts'
import type { FieldFault, FieldLabel, Problem } from '../../../home/problems.ts'
import type { Guess } from '../../../home/usage/guess.ts'
import { PLACES } from '../../../tariffs/towns.ts'
import type { Words } from './words.ts'

/** Of a field that only one view has. */
function isInView(label: FieldLabel & string): label is Extract<FieldLabel, `${string}.${string}`> {
  return label.includes('.')
}

function labelText(label: FieldLabel, { t, text, monthName }: Words): string {
  if (typeof label === 'string') return t(isInView(label) ? `labels.${label}` : `fields.${label}`)
  return 'calendarMonth' in label ? monthName(label.calendarMonth) : text(label)
}

function mend(problem: FieldFault, { t, text, number, month }: Words): string {
  const { code, min = '0', max = '0', first, reason } = problem
  if (problem.mend) return t(`mends.${problem.mend}`)
  if (reason) return text(reason)
  if (first) return t('problems.beforeFirstList', { first: month(first) })
  if (code === 'tooSmall' || code === 'tooLarge') {
    return t(`problems.${code}`, { min: number(min), max: number(max) })
  }
  const worded = code === 'missing' || code === 'notANumber' || code === 'tooFew'
  return t(`problems.${worded ? code : 'notAnOption'}`)
}

export function townName(id: string, { t, text }: Words): string {
  const name = PLACES.get(id)?.name
  return name ? text(name) : t('home.elsewhere')
}

export function decadeName(decade: Facts['decade'], { t }: Words): string {
  const isOpen = decade === '1910' || decade === '2010' || decade === 'unknown'
  return isOpen ? t(`decades.${decade}`) : t('decades.of', { decade })
}

/** Names the field and the mend. */
export function faultText(label: string, fault: FieldFault, words: Words): string {
  return `${label}: ${mend(fault, words)}`
}

export function problemText(problem: Problem, words: Words): string {
  return faultText(labelText(problem.label, words), problem, words)
}

export function guessText({ reason, figures }: Guess, words: Words): string {
  const written = Object.entries(figures).map(([name, figure]) => [name, words.number(figure)])
  return words.t(`guess.${reason}`, { replace: Object.fromEntries(written) })
}

export function vatText(rate: string, { t, number }: Words): string {
  return rate === '0' ? t('bill.noVatIn') : t('bill.vatIn', { rate: number(rate) })
}

export function aboutEuros(amount: string, rough: boolean, { t, euros }: Words): string {
  return rough ? `${t('total.about')} ${euros(amount)}` : euros(amount)
}

/** Finnish and Swedish write the euro sign once, after both ends. */
export function rangeEnds(
  { low, high }: { low: string; high: string },
  { euros, number }: Words,
): Record<'low' | 'bareLow' | 'high', string> {
  return { low: euros(low), bareLow: number(low), high: euros(high) }
}
