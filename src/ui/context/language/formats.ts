import { calendarMonth, type Month, yearOf } from '../../../common/month.ts'
import { remember } from '../../../common/remember.ts'
import type { Language, Text } from '../../../pricing/tariff/types.ts'

const LOCALES: Record<Language, string> = { fi: 'fi-FI', sv: 'sv-FI', en: 'en-GB' }

export interface Formats {
  /** In Finnish if it is not to be had in this language, as a town's name is not in English. */
  text(text: Partial<Text> & Pick<Text, 'fi'>): string
  /** With every decimal that it was given with. */
  number(figure: string | number): string
  /** With cents if the amount has them. */
  euros(amount: string, signed?: boolean): string
  monthName(calendar: number, style?: 'long' | 'short'): string
  /** In a form that needs no inflection in a Finnish sentence: 1/2025 or Jan 2025. */
  month(month: Month): string
  period(from: Month, to: Month): string
  date(isoDate: string): string
  list(items: readonly string[]): string
}

/** Keeps a figure on one line with its unit. */
export function unbroken(text: string): string {
  return text.replace(/(\d) (?=[€%°]|[kM]Wh?\b|m[²³])/g, '$1\u00a0')
}

export function formatsFor(language: Language): Formats {
  const locale = LOCALES[language]
  const numbers = new Map<string, Intl.NumberFormat>()
  function write(figure: string, money: boolean, signed = false): string {
    const decimals = Math.min(figure.split('.')[1]?.length ?? 0, 20)
    const key = `${decimals} ${money} ${signed}`
    const format = remember(
      numbers,
      key,
      () =>
        new Intl.NumberFormat(locale, {
          minimumFractionDigits: decimals,
          maximumFractionDigits: decimals,
          signDisplay: signed ? 'exceptZero' : 'negative',
          ...(money && { style: 'currency', currency: 'EUR' }),
        }),
    )
    return format.format(figure as `${number}`)
  }

  // Date formats are slow to make, and a Finnish or Swedish first view needs none.
  const names: Partial<Record<string, string[]>> = {}
  function monthName(calendar: number, style: 'long' | 'short' = 'long'): string {
    if (!names[style]) {
      const format = new Intl.DateTimeFormat(locale, { month: style, timeZone: 'UTC' })
      names[style] = Array.from({ length: 12 }, (_, index) => format.format(Date.UTC(2000, index)))
    }
    const name = names[style][calendar - 1] ?? ''
    return name.charAt(0).toUpperCase() + name.slice(1)
  }

  function month(value: Month): string {
    const calendar = calendarMonth(value)
    const year = yearOf(value)
    return language !== 'en'
      ? `${calendar}/${year}`
      : `${monthName(calendar, 'short')}\u00a0${year}`
  }

  return {
    text: (text) => text[language] ?? text.fi,
    number: (figure) => write(String(figure), false),
    euros: (amount, signed) => write(amount, true, signed),
    monthName,
    month,
    period: (from, to) =>
      from === to ? month(from) : [month(from), month(to)].join(language !== 'en' ? '–' : ' – '),
    date: (isoDate) => {
      const [year, calendar, day] = isoDate.slice(0, 10).split('-').map(Number)
      return language !== 'en'
        ? `${day}.${calendar}.${year}`
        : `${day}\u00a0${month(isoDate.slice(0, 7))}`
    },
    list: (items) => new Intl.ListFormat(locale).format(items),
  }
}
