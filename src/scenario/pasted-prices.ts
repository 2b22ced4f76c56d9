import { Decimal } from '../common/decimal.ts'

export interface PastedPrices {
  /** Euros a MWh, in the order pasted. A publication needs twelve. */
  prices: string[]
  /** The calendar month that the text names first, if it names any. */
  firstMonth?: number
}

const MONTH_NAMES = [
  /tammi|\bjan/,
  /helmi|\bfeb/,
  /maalis|\bmar(?!ras)/,
  /huhti|\bapr/,
  /touko|\bma[yj]\b/,
  /kesä|\bjun/,
  /heinä|\bjul/,
  /\belo|\baug/,
  /syys|\bsep/,
  /loka|\bo[ck]t/,
  /marras|\bnov/,
  /joulu|\bdec/,
]

/** Percentages, dates and years stand among the prices on a web page. */
const NOT_PRICES =
  /\d+([.,]\d+)?\s*%|\d{1,2}\.\d{1,2}\.(\d{4})?|\d{1,2}[/.]20\d\d|20\d\d(-\d\d){1,2}|(?<![\d.,])20\d\d(?![.,]?\d)/g

function firstMonthIn(text: string): number | undefined {
  const places = MONTH_NAMES.map((name) => text.search(name))
  const first = Math.min(...places.filter((place) => place >= 0))
  if (places.includes(first)) return places.indexOf(first) + 1
  const [, finnish, iso] = /(\d{1,2})[/.]20\d\d|20\d\d-(\d\d)/.exec(text) ?? []
  return Number(finnish ?? iso) || undefined
}

/** A table that gives each price both with VAT and without, side by side or row under row. */
function oneOfEach(numbers: string[], withVat: boolean): string[] {
  if (numbers.length !== 24) return numbers
  for (const [stride, gap] of [
    [2, 1],
    [1, 12],
  ] as const) {
    const pairs = Array.from({ length: 12 }, (_, index) =>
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
  const inCents = /(c|snt)\s*\/\s*kwh/.test(text) && !text.includes('mwh')
  const prices = oneOfEach(numbers, withVat)
    .map((price) => (inCents ? Decimal.mul(price, 10).toFixed() : price))
    .filter((price) => Number(price) < 100_000 && price.length < 20)
  return { prices, firstMonth: firstMonthIn(text) }
}
