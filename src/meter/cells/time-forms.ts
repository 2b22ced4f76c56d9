import { serialText, wallText } from '../calendar.ts'
import { type Cell, fold } from './cell.ts'
import { monthNumber, yearsIn } from './dates.ts'

/** What a column's bare numbers stand for. Only a header can tell: 1/2025 may be a week. */
export type TimeForm = 'date' | 'number' | 'month' | 'week' | 'quarter' | 'year'

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
const ROMAN = ['i', 'ii', 'iii', 'iv']

/** 202501, 20250131, 31.1, a spreadsheet's day count, or Unix time in seconds or milliseconds. */
function numberAsDate(text: string): string | undefined {
  const [, year, month, day, hour, minute] =
    /^(20\d\d)(0[1-9]|1[0-2])(?:(\d\d)(?:[t ]?(\d\d):?(\d\d)?(?::?00)?)?)?$/.exec(text) ?? []
  if (year)
    return `${year}-${month}${day ? `-${day}` : ''}${hour ? ` ${hour}:${minute ?? '00'}` : ''}`
  if (/^[345]\d{4}(?:[.,]\d+)?$/.test(text)) return serialText(Number(text.replace(',', '.')))
  if (/^1\d{9}(?:\d{3})?$/.test(text)) return `${wallText(Math.round(+text.slice(0, 10) / 60))}Z`
  return /^\d\d?\.\d\d?$/.test(text) ? `${text}.` : undefined
}

function counted(letter: string, text: string): string | undefined {
  const digits = text.replace(/^i[iv]?i?\b/, (numeral) => String(ROMAN.indexOf(numeral) + 1))
  const counts = digits.match(/\b\d\d?\b/g)
  return counts?.length === 1 ? `${letter}${counts[0]} ${yearsIn(text)[0] ?? ''}` : undefined
}

function monthAsDate(text: string, day: Cell | undefined): string | undefined {
  const month = /^\d\d?\.?$/.test(text) ? parseInt(text) : monthNumber(text)
  const dayNumber = /^\d\d?(?=\.?$)/.exec(fold(day))?.[0]
  return month && dayNumber ? `${dayNumber}.${month}.` : (MONTHS[month - 1] ?? numberAsDate(text))
}

/** The cell as a time that can be read without its header. `day` is the cell of a column of days. */
export function spellOut(cell: Cell | undefined, form: TimeForm, day?: Cell): Cell | undefined {
  if (form === 'date') return cell
  const text = fold(cell)
  if (form === 'year') return /^\d{4}$/.test(text) ? `1-12/${text}` : cell
  if (form === 'number') return numberAsDate(text) ?? cell
  if (form === 'month') return monthAsDate(text, day) ?? cell
  return counted(form === 'week' ? 'w' : 'q', text) ?? cell
}
