import { Decimal } from '../common/decimal.ts'
import type { Language } from '../pricing/tariff/types.ts'

/**
 * What a number field holds: '' when empty, a plain decimal, or '?' and the text as it was typed.
 * An entry means the same in either language, so a link or a switch of language cannot change it.
 */
export type Entry = string

export const MAX_TYPED = 40

const GROUP_MARK: Record<Language, string> = { fi: '.', en: ',' }
/** One mark before exactly three digits: thousands, or three decimals. */
const OPEN = /^-?[1-9]\d{0,2}[.,]\d{3}$/
/** Units that a field takes in place of its own, and their size in the smallest of their kind. */
const SIZES = new Map<string, readonly [kind: string, size: number]>([
  ['kwh', ['energy', 1]],
  ['mwh', ['energy', 1000]],
  ['l', ['volume', 1]],
  ['m3', ['volume', 1000]],
  ['€/mwh', ['price', 1]],
  ['c/kwh', ['price', 10]],
  ['€/kwh', ['price', 1000]],
])

function plainUnit(unit: string): string {
  return unit
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s°]/g, '')
    .replace(/\/(v|a|vuosi|year|kk|month)$/, '')
    .replace(/^k-?(?=m2)/, '')
    .replace(/^(euroa|euros?|eur|e)\b/, '€')
    .replace(/^snt/, 'c')
    .replace(/^(litraa|litres)$/, 'l')
}

function split(typed: string): { digits: string; unit: string } {
  const [, digits = '', unit = ''] =
    /^(?:€ ?)?([-+]?[\d ,.']*)(.*)$/.exec(typed.replace(/\s+/g, ' ').replace(/[−–]/, '-').trim()) ??
    []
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

function converted(number: string, typedUnit: string, fieldUnit: string): string | undefined {
  // A month's fee must not pass for a year's, nor the other way round.
  if (/(kk|month) .*year$|\/(v|a|vuosi|year) .*month$/.test(`${typedUnit} ${fieldUnit}`))
    return undefined
  const [from, to] = [plainUnit(typedUnit), plainUnit(fieldUnit)]
  if (from === '' || from === to || (from === '€' && to.startsWith('€'))) return number
  const [given, wanted] = [SIZES.get(from), SIZES.get(to)]
  if (!given || given[0] !== wanted?.[0]) return undefined
  return Decimal.mul(number, given[1]).div(wanted[1]).toFixed()
}

export function readEntry(typed: string, language: Language, fieldUnit = ''): Entry {
  if (typed.trim() === '') return ''
  const { digits, unit } = split(typed)
  const isOpen = OPEN.test(digits) && digits.includes(GROUP_MARK[language])
  const number = isOpen ? undefined : plainNumber(digits)
  return (number && converted(number, unit, fieldUnit)) ?? `?${typed}`
}

/** The two things that an entry such as 1.500 may mean, the larger first; otherwise none. */
export function readingsOf(entry: Entry, fieldUnit = ''): string[] {
  const { digits, unit } = split(entry.slice(1))
  if (!entry.startsWith('?') || !OPEN.test(digits)) return []
  return [digits.replace(/[.,]/, ''), new Decimal(digits.replace(',', '.')).toFixed()].flatMap(
    (number) => converted(number, unit, fieldUnit) ?? [],
  )
}

/** Without thousands marks, so that editing the text cannot make it ambiguous. */
export function writeEntry(entry: Entry, language: Language): string {
  if (entry.startsWith('?')) return entry.slice(1)
  return language === 'fi' ? entry.replace('.', ',') : entry
}
