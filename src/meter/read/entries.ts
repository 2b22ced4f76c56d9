import { range } from '../lists.ts'
import { EXACT_DIGITS, POWERS_OF_TEN } from './figures.ts'

/** A figure and its time. Times are instants, and an `end` of 0 is not known. */
export interface Dated {
  /** Its row in the grid. */
  row: number
  start: number
  end: number
  /** NaN where it is missing. */
  value: number
  temperature: number
  /** It may not cover its period, so it completes no day or month. */
  partial: boolean
}

export function blank(): Dated {
  return { row: 0, start: 0, end: 0, value: NaN, temperature: NaN, partial: false }
}

/** A list of entries in 32 bytes each: as objects they would take ten times the file's memory. */
export class Entries {
  length = 0
  private wholes: Int32Array
  private figures: Float64Array

  constructor(capacity: number) {
    this.wholes = new Int32Array(4 * capacity)
    this.figures = new Float64Array(2 * capacity)
  }

  /** A copy of an entry that exists. */
  at(place: number, into = blank()): Dated {
    into.row = this.wholes[4 * place] as number
    into.start = this.start(place)
    into.end = this.end(place)
    into.partial = this.wholes[4 * place + 3] === 1
    into.value = this.value(place)
    into.temperature = this.figures[2 * place + 1] as number
    return into
  }

  start(place: number): number {
    return this.wholes[4 * place + 1] as number
  }

  end(place: number): number {
    return this.wholes[4 * place + 2] as number
  }

  value(place: number): number {
    return this.figures[2 * place] as number
  }

  set(place: number, entry: Dated): void {
    this.wholes[4 * place] = entry.row
    this.wholes[4 * place + 1] = entry.start
    this.wholes[4 * place + 2] = entry.end
    this.wholes[4 * place + 3] = entry.partial ? 1 : 0
    this.figures[2 * place] = entry.value
    this.figures[2 * place + 1] = entry.temperature
  }

  push(entry: Dated): void {
    this.set(this.length++, entry)
  }

  /** One object serves every visit, so what is to be kept must be copied. */
  forEach(visit: (entry: Dated, place: number) => void): void {
    const entry = blank()
    for (let place = 0; place < this.length; place++) visit(this.at(place, entry), place)
  }

  /** Puts the oldest first, and of two that start together the shorter. */
  sort(): void {
    const { wholes, figures, length } = this
    const compare = (one: number, other: number): number =>
      this.start(one) - this.start(other) || this.end(one) - this.end(other)
    let sorted = 1
    while (sorted < length && compare(sorted - 1, sorted) <= 0) sorted++
    if (sorted >= length) return
    const order = range(0, length).sort(compare)
    this.wholes = wholes.map((_, at) => wholes[4 * (order[at >> 2] ?? 0) + (at & 3)] as number)
    this.figures = figures.map((_, at) => figures[2 * (order[at >> 1] ?? 0) + (at & 1)] as number)
  }
}

/**
 * The decimal places that the values need, as far as 15 digits of the largest one allow. Usage is
 * summed as whole numbers of the last of them: as exact as decimal.js, and fast enough for every row.
 */
export function decimalPlaces(entries: Entries): number {
  let largest = 1
  let places = 0
  let power = 1
  for (let at = 0; at < entries.length; at++) {
    const value = entries.value(at)
    largest = Math.max(largest, value)
    while (places < EXACT_DIGITS && Math.round(value * power) / power !== value)
      power = POWERS_OF_TEN[++places] as number
  }
  return Math.min(places, Math.max(0, EXACT_DIGITS - String(Math.floor(largest)).length))
}
