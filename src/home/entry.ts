import { Decimal } from '../common/decimal.ts'
import type { Language } from '../pricing/tariff/types.ts'
import { converted, forOtherPeriod, isUnit } from './units.ts'

/**
 * What a number field holds: '' when empty, a plain decimal, or '?' and the text as it was typed.
 * An entry means the same in every language, so a link or a switch of language cannot change it.
 */
export type Entry = string

export const MAX_TYPED = 40

const GROUP_MARK: Record<Language, string> = { fi: '.', sv: '.', en: ',' }
/** One mark before exactly three digits: thousands, or three decimals. */
const OPEN = /^-?[1-9]\d{0,2}[.,]\d{3}$/

/** Text copied from a page or a bill can carry marks of direction, and spaces of no width. */
function visible(typed: string): string {
  return typed.replace(/\p{Cf}/gu, '')
}

function split(typed: string): { digits: string; unit: string } {
  const [, digits = '', unit = ''] =
    /^(?:(?:~|n\.|noin|ca\.?|cirka|about) ?)?(?:€ ?)?([-+]?[\d ,.']*)(.*)$/i.exec(
      visible(typed).replace(/\s+/g, ' ').replace(/[−–]/, '-').trim(),
    ) ?? []
  return { digits: digits.trim().replace('+', ''), unit }
}

/** Undefined for anything that is no number, such as 1,2,3 or 12 34. */
function plainNumber(digits: string): string | undefined {
  const grouped = /^(-?)([1-9]\d{0,2}([ ,.'])\d{3}(?:\3\d{3})*)(?:(?!\3)[.,](\d*))?$/.exec(digits)
  const simple = /^(-?)(\d*)()(?:[.,](\d*))?$/.exec(digits)
  const [, sign, whole = '', , fraction] = simple ?? grouped ?? []
  if (!whole && !fraction) return undefined
  const integer = whole.replace(/\D/g, '').replace(/^0+/, '') || '0'
  return `${sign}${integer}${fraction ? `.${fraction}` : ''}`
}

export function readEntry(typed: string, language: Language, fieldUnit = ''): Entry {
  if (visible(typed).trim() === '') return ''
  // A bill prints a credit as 450,00-. In 450,- the dash stands for the cents.
  const { digits, unit } = split(typed.replace(/^\s*(\d.*?)(?<=\d| ?€) ?[-−–]( ?€)?\s*$/, '-$1$2'))
  const isOpen = OPEN.test(digits) && digits.includes(GROUP_MARK[language])
  const number = isOpen ? undefined : plainNumber(digits)
  return (number && converted(number, unit, fieldUnit)) ?? `?${typed}`
}

export function isFigure(entry: Entry): boolean {
  return /^-?\d+(\.\d+)?$/.test(entry)
}

/** Whether it is a number, refused only for the unit or the period typed after it. */
export function hasOtherUnit(entry: Entry, fieldUnit: string): boolean {
  const { digits, unit } = split(entry.slice(1))
  const number = entry.startsWith('?') && fieldUnit !== '' && plainNumber(digits)
  return !!number && isUnit(unit) && !converted(number, unit, fieldUnit)
}

/** What a refused entry may mean: the two readings of 1.500, or a year's fee as a month's. */
export function readingsOf(entry: Entry, fieldUnit = ''): string[] {
  if (!entry.startsWith('?')) return []
  const { digits, unit } = split(entry.slice(1))
  const numbers = OPEN.test(digits)
    ? [digits.replace(/[.,]/, ''), new Decimal(digits.replace(',', '.')).toFixed()]
    : [plainNumber(digits) ?? []].flat()
  return numbers.flatMap(
    (number) => converted(number, unit, fieldUnit) ?? forOtherPeriod(number, unit, fieldUnit) ?? [],
  )
}

/** Without thousands marks, so that editing the text cannot make it ambiguous. */
export function writeEntry(entry: Entry, language: Language): string {
  if (entry.startsWith('?')) return entry.slice(1)
  return language === 'en' ? entry : entry.replace('.', ',')
}
