import type { FileUnit, UsageUnit } from '../types.ts'

/** `shift` is how many places the decimal point moves on the way to the usage unit. */
export const UNITS: Record<FileUnit, { usage: UsageUnit; shift: number }> = {
  Wh: { usage: 'MWh', shift: 6 },
  kWh: { usage: 'MWh', shift: 3 },
  MWh: { usage: 'MWh', shift: 0 },
  l: { usage: 'm3', shift: 3 },
  m3: { usage: 'm3', shift: 0 },
}

export function isFileUnit(unit: string | null | undefined): unit is FileUnit {
  return typeof unit === 'string' && Object.hasOwn(UNITS, unit)
}

/** Heat or water, where the unit is one that can be read. */
export function usageOf(unit: string | undefined): UsageUnit | undefined {
  return isFileUnit(unit) ? UNITS[unit].usage : undefined
}

const spellings: (readonly [unit: string, pattern: string])[] = [
  ['MWh', 'm ?w ?h|megawat+(?:itun\\w+|[ -]?hours?|imm\\w+)'],
  ['kWh', 'k ?w ?h|kilowat+(?:itun\\w+|[ -]?hours?|imm\\w+)'],
  ['Wh', 'wh|wat+(?:itun\\w+|[ -]?hours?|imm\\w+)'],
  ['m3', 'm[ ^]?3|kuutio\\w*|cubic met\\w+|kubik\\w*|kbm|cbm'],
  ['l', 'l|ltr|dm3|litra\\w*|lit(?:re|er)s?'],
  ['GWh', 'g ?wh'],
  ['gal', 'gal|gallons?'],
  ...['GJ', 'MJ', 'Gcal', 'kW', 'MW'].map((symbol) => [symbol, symbol.toLowerCase()] as const),
]
const patterns = spellings.map(([unit, pattern]) => ({
  unit,
  within: new RegExp(`(?<![a-z])(?:${pattern})(?![a-z0-9])`),
  alone: new RegExp(`^[([]?(?:${pattern})[)\\].]?$`),
}))

/** The units that folded text names, the unsupported ones too. */
export function unitsIn(text: string): string[] {
  return patterns.filter(({ within }) => within.test(text)).map(({ unit }) => unit)
}

/** The unit that folded text is, with nothing else in it. */
export function unitAlone(text: string): string | undefined {
  return patterns.find(({ alone }) => alone.test(text))?.unit
}
