import { POWERS_OF_TEN } from '../cells/figures.ts'
import type { Entries } from './entries.ts'

/**
 * Usage is summed as whole numbers of the file's last decimal place. That is as exact as
 * decimal.js, and fast enough for every row.
 */
const EXACT_DIGITS = 15

/** The decimal places that the values need, as far as 15 digits of the largest one allow. */
export function decimalPlaces(entries: Entries): number {
  let [largest, places, power] = [1, 0, 1]
  for (let at = 0; at < entries.length; at++) largest = Math.max(largest, entries.value(at))
  const most = Math.max(0, EXACT_DIGITS - String(Math.floor(largest)).length)
  for (let at = 0; at < entries.length; at++) {
    const value = entries.value(at)
    while (places < most && Math.round(value * power) / power !== value)
      power = POWERS_OF_TEN[++places] as number
  }
  return places
}

/** Rounds half up. */
export function divide(dividend: bigint, divisor: bigint): bigint {
  return (2n * dividend + divisor) / (2n * divisor)
}

export function fixedText(units: bigint | number, places: number): string {
  const digits = String(units).padStart(places + 1, '0')
  const point = digits.length - places
  let end = digits.length
  while (end > point && digits[end - 1] === '0') end--
  return end === point
    ? digits.slice(0, point)
    : `${digits.slice(0, point)}.${digits.slice(point, end)}`
}
