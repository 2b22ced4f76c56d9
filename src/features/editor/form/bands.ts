import type { Row } from '../../../pricing/tariff/types.ts'
import type { DraftReader } from '../reading.ts'

/** A band as a list prints it. */
interface Band {
  lower?: string
  upper?: string
  /** "Under 0,8" leaves its limit to the next band, and "from 50" takes it from the one before. */
  stopsShort: boolean
  takesLower: boolean
}

const UNDER = /alle|under|below|less|mindre|<(?!=)[^<≤]*$/
const OVER = /yli|over|över|above|more|^[^\d]*>|[\d.,] ?[-–—+<][^\d]*$/
const FROM = /vähint|alkaen|from|från|minst|at least|≥|>=|^[\d\s.,]+(≤|<=)/

export function readBand(printed: string): Band | undefined {
  const text = printed
    .toLowerCase()
    .replace(/m[23²³]/g, '')
    .replace(/(\d)\s(?=\d{3}\b)/g, '$1')
  const [first, second, third] = (text.match(/\d{1,9}(?:[.,]\d{1,9})?/g) ?? []).map((each) =>
    each.replace(',', '.'),
  )
  if (first === undefined || third !== undefined) return undefined
  const stopsShort = UNDER.test(text)
  const takesLower = FROM.test(text)
  if (second !== undefined) return { lower: first, upper: second, stopsShort, takesLower }
  const isLower = takesLower || OVER.test(text)
  return { [isLower ? 'lower' : 'upper']: first, stopsShort, takesLower }
}

export function filledRows(grid: readonly string[][]): [index: number, cells: string[]][] {
  return [...grid.entries()].filter(([, cells]) => cells.some((cell) => cell.trim() !== ''))
}

/** A list prints 0,81 after 0,80, or 16 after 15. */
function follows(upper: number, lower: number): boolean {
  return (
    Math.abs(lower - upper) <= upper * 0.05 ||
    (Number.isInteger(upper) && lower === upper + 1 && upper >= 10)
  )
}

export interface Bands {
  rows: Row[]
  /** Where the first band starts, if above zero, and where the last one ends, if it does. */
  least?: string
  most?: string
}

/** Rows that start with a band, as the rows of a tariff's table. A lone row needs no band. */
export function readBands(
  grid: readonly string[][],
  path: string,
  reader: DraftReader,
  figures: (cells: string[], path: string) => Record<string, string>,
): Bands {
  const filled = filledRows(grid)
  if (filled.length === 0) filled.push([0, grid[0] ?? []])
  const bands = filled.map(([index, [text = '']]) => {
    const band = readBand(text)
    if (!band && (text.trim() || filled.length > 1))
      reader.faults.set(`${path}.${index}.0`, text.trim() ? 'band' : 'missing')
    return band
  })
  let reached = 0
  const rows = filled.map(([index, cells], at) => {
    const band = bands[at]
    const next = bands[at + 1]
    const isLast = at === filled.length - 1
    const limit = band?.upper ?? next?.lower
    if (band && !isLast && limit === undefined) reader.faults.set(`${path}.${index}.0`, 'open')
    else if (Number(limit) <= reached) reader.faults.set(`${path}.${index}.0`, 'order')
    else if (at > 0 && !follows(reached, Number(band?.lower ?? reached)))
      reader.faults.set(`${path}.${index}.0`, 'gap')
    reached = Number(limit ?? reached)
    const isBelow = band?.stopsShort || (next?.takesLower && Number(next.lower) === Number(limit))
    const edge = isLast ? {} : { [isBelow ? 'below' : 'upTo']: limit }
    return { ...edge, ...figures(cells, `${path}.${index}`) } as Row
  })
  const least = bands[0]?.lower
  return { rows, least: Number(least) > 0 ? least : undefined, most: bands.at(-1)?.upper }
}

/** The text that `readBands` would read as this row's band. */
export function writeBand({ rows, least, most }: Bands, at: number): string {
  const before = rows[at - 1]
  const row = rows[at]
  const lower = before ? (before.upTo ?? before.below) : least
  const upper = row?.upTo ?? row?.below ?? most
  const end = row?.below ? `< ${upper}` : lower ? upper : upper && `≤ ${upper}`
  const text = !upper
    ? lower && `${before?.upTo ? '>' : '≥'} ${lower}`
    : lower
      ? `${lower} – ${end}`
      : end
  return text?.replaceAll('.', ',') ?? ''
}
