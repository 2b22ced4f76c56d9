import type { WorkBook } from '@e965/xlsx'
import { toMonth } from '../../src/common/month.ts'
import { vatRate } from '../../src/pricing/vat.ts'
import type { Options } from './options.ts'
import { rowsOf } from './sheet.ts'
import { Unexpected } from './unexpected.ts'

/** The notes under table 6 say "vuoden 2025 … keskiarvo" and "(ALV on 25,5 % …)". */
const NOTES = {
  'heat-year': { name: 'year', pattern: /\b(?:vuoden|vuonna|v\.)\s+(20\d\d)\b/gi },
  'heat-vat': { name: 'VAT rate', pattern: /\balv\b\D{0,10}(\d+(?:[.,]\d+)?)\s*%/gi },
}

const withPoint = (text: string): string => text.replace(',', '.')

function stated(flag: keyof typeof NOTES, sheet: string, options: Options): string {
  const { name, pattern } = NOTES[flag]
  const found = [...new Set([...sheet.matchAll(pattern)].map(([, text = '']) => withPoint(text)))]
  const given = options[flag] && withPoint(options[flag])
  const says = `Taul6 gives ${found.length > 0 ? `the ${name} as ${found.join(' and ')}` : `no ${name}`}`
  if (!given) {
    if (found.length === 1) return found[0] as string
    throw new Unexpected(`${says}. Look it up in the workbook and give it with --${flag}.`)
  }
  if (found.length === 0 || found.includes(given)) return given
  throw new Unexpected(`${says}, but --${flag} is ${given}. Check the file, or drop the flag.`)
}

/** The statistics' year and the VAT in their prices, from the workbook's notes or from flags. */
export function basisOf(
  workbook: WorkBook,
  options: Options,
): { year: number; includesVat: string } {
  const sheet = rowsOf(workbook, 'Taul6')
    .flatMap((row) => Object.values(row.cells))
    .join('\n')
  const yearText = stated('heat-year', sheet, options)
  if (!/^20\d\d$/.test(yearText)) {
    throw new Unexpected(`--heat-year is "${yearText}". Give a year such as 2026.`)
  }
  const year = Number(yearText)
  const includesVat = stated('heat-vat', sheet, options)
  if (!['0', vatRate(toMonth(year, 1)), vatRate(toMonth(year, 12))].includes(includesVat)) {
    throw new Unexpected(
      `We know of no VAT of ${includesVat} % in ${year}. If it is right, add it to src/pricing/vat.ts.`,
    )
  }
  return { year, includesVat }
}
