import { Decimal } from '../../common/decimal.ts'

/** A figure worked out from others, with how far off it may be. See docs/estimates.md. */
export interface Guess {
  value: string
  low: string
  high: string
  /** Names the reasoning, whose figures follow. */
  reason:
    | 'water'
    | 'heat'
    | 'flatHeat'
    | 'usagePower'
    | 'contractPower'
    | 'flow'
    | 'dwellings'
    | 'fuel'
    | 'waterRecords'
    | 'heatRecords'
  figures: Record<string, string>
}

type Guessed = Pick<Guess, 'value' | 'low' | 'high'>

/** Three digits at most: more would claim a precision that a guess lacks. */
export function roughly(value: Decimal, decimals: number): string {
  return (
    value.e + decimals < 3 ? value.toDecimalPlaces(decimals) : value.toSignificantDigits(3)
  ).toFixed()
}

export function range(value: Decimal, low: Decimal, high: Decimal, decimals: number): Guessed {
  const least = new Decimal(`1e-${decimals}`)
  const write = (figure: Decimal): string => roughly(Decimal.max(figure, least), decimals)
  return { value: write(value), low: write(low), high: write(high) }
}

/** Our allowance where no source gives a spread. */
export function quarterEitherWay(value: Decimal, decimals: number): Guessed {
  return range(value, value.times('0.75'), value.times('1.25'), decimals)
}
