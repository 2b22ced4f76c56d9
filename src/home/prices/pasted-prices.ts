import { Decimal } from '../../common/decimal.ts'

export interface PastedPrices {
  /** Euros a MWh, in the order pasted. A publication needs twelve. */
  prices: string[]
  /** The calendar month that the prices start in, if the text tells. */
  firstMonth?: number
}

/** In Finnish, and in English or Swedish. */
const MONTH_NAMES = [
  ['tammi', 'jan(?:uar[yi])?'],
  ['helmi', 'feb(?:r|ruar[yi])?'],
  ['maalis', 'mar(?:ch|s)?'],
  ['huhti', 'apr(?:il)?'],
  ['touko', 'ma[yj]'],
  ['kesä', 'jun[ei]?'],
  ['heinä', 'jul[yi]?'],
  ['elo', 'aug(?:usti?)?'],
  ['syys', 'sep(?:t|tember)?'],
  ['loka', 'o[ck]t(?:ober)?'],
  ['marras', 'nov(?:ember)?'],
  ['joulu', 'dec(?:ember)?'],
].map(([finnish, other]) => `(${finnish}(?:kuu[a-z]*)?|${other})`)

/** Whole words only: "julkaistu" is not July. The last two groups are months as numbers. */
const MONTHS = new RegExp(
  `(?<![a-zåäö])(?:${MONTH_NAMES.join('|')})(?![a-zåäö])|\\b(1[0-2]|0?[1-9])[/.]20\\d\\d|20\\d\\d-(\\d\\d)\\b`,
  'g',
)

/** Percentages, dates and years stand among the prices. A spreadsheet writes a month as Jul-24. */
const NOT_PRICES =
  /\d+([.,]\d+)?\s*%|\b\d{1,2}\.(1[0-2]|0?[1-9])\.(\d{4})?|\b(1[0-2]|0?[1-9])[/.]20\d\d|20\d\d(-\d\d){1,2}\b|(?<![\d.,])20\d\d(?![.,]?\d)|[a-zä][-.]\d\d(?![.,]?\d)/g

/** Where the months run in order, or else one that leads or has a year: prose names months too. */
function firstMonthIn(text: string): number | undefined {
  const named = [...text.matchAll(MONTHS)].map((match) => {
    const group = match.slice(1).findIndex(Boolean) + 1
    const dated = group > 12 || /^[ \d,]*20\d\d/.test(text.slice(match.index + match[0].length))
    return { month: group > 12 ? Number(match[group]) : group, sure: dated || match.index === 0 }
  })
  const runs = named.filter(({ month }, index) =>
    [1, 2].every((step) => named[index + step]?.month === ((month + step - 1) % 12) + 1),
  )
  // A table starts ten such runs. One more is a heading's month that happens to lead into it.
  return (runs.at(-10) ?? runs[0] ?? named.find(({ sure }) => sure))?.month
}

/** A table that gives each price both with VAT and without, side by side or row under row. */
function oneOfEach(numbers: string[], withVat: boolean): string[] {
  const length = numbers.length / 2
  if (length !== 6 && length !== 12) return numbers
  for (const [stride, gap] of [
    [2, 1],
    [1, length],
  ] as const) {
    const pairs = Array.from({ length }, (_, index) =>
      [numbers[index * stride] ?? '', numbers[index * stride + gap] ?? ''].sort(
        (a, b) => Number(a) - Number(b),
      ),
    )
    if (pairs.every(([net, gross]) => Math.abs(Number(gross) / Number(net) - 1.25) < 0.02)) {
      return pairs.map((pair) => pair[withVat ? 1 : 0] as string)
    }
  }
  return numbers
}

/** Finds the prices in text that was copied from a web page or a spreadsheet. */
export function readPastedPrices(pasted: string, withVat: boolean): PastedPrices {
  const text = pasted.toLowerCase()
  // Where decimals have a point, a comma can only part one price from the next.
  const bare = text.replace(NOT_PRICES, ' ')
  const pattern =
    /\d\.\d/.test(bare) && !/\d,\d+(\s|;|$)/.test(bare) ? /\d+(\.\d+)?/g : /\d+([.,]\d+)?/g
  const all = (bare.match(pattern) ?? []).map((number) => number.replace(',', '.'))
  const withDecimals = all.filter((number) => number.includes('.'))
  const numbers = [12, 24].includes(withDecimals.length) && all.length !== 12 ? withDecimals : all
  const inCents = /(c|snt|cent)\s*\/\s*kwh/.test(text) && !text.includes('mwh')
  const prices = oneOfEach(numbers, withVat)
    .map((price) => (inCents ? Decimal.mul(price, 10).toFixed() : price))
    .filter((price) => Number(price) < 100_000 && price.length < 20)
  return { prices, firstMonth: firstMonthIn(text.trim()) }
}
