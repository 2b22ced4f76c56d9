import type { sense } from '../../../../locales/en/editor.json'
import { Decimal } from '../../../common/decimal.ts'
import type { Month } from '../../../common/month.ts'
import type { Text } from '../../../pricing/tariff/types.ts'

/** Something in a tariff that can be priced, but is probably not what was meant. */
export interface Warning {
  /** Names its text. */
  code: keyof typeof sense
  /** Where in the file, such as `lists[1].prices.energy`. */
  path: string
  /** The same in the tariff's own words: a price and its row, or a line of the bill. */
  place: (Text | undefined)[]
  figures?: Record<string, string | number>
  months?: Record<string, Month>
  units?: Record<string, string>
  /** The file's own words and names. */
  texts?: Record<string, Text | string>
}

/** How one language writes things. */
export interface Writer {
  text(text: Text): string
  number(figure: string | number): string
  month(month: Month): string
  unit(unit: string): string
}

/** What fills the blanks in a warning's text. */
export function blanksOf(warning: Warning, writer: Writer): Record<string, string> {
  const each = <Item>(
    items: Record<string, Item> = {},
    write: (item: Item) => string,
  ): string[][] => Object.entries(items).map(([name, item]) => [name, write(item)])
  return Object.fromEntries([
    ['place', warning.place.flatMap((part) => (part && writer.text(part).trim()) || []).join(', ')],
    ...each(warning.figures, writer.number),
    ...each(warning.months, writer.month),
    ...each(warning.units, writer.unit),
    ...each(warning.texts, (text) => (typeof text === 'string' ? text : writer.text(text))),
  ]) as Record<string, string>
}

/** By how many whole per cent `after` differs from `before`, without the sign. */
export function percentApart(before: number, after: number): number {
  return Math.round(Math.abs(after / before - 1) * 100)
}

/** A warning of a price in €/MWh, for someone who typed it in c/kWh. */
export function inCentsPerKwh(warning: Warning): Warning {
  if (warning.units?.unit !== '€/MWh') return warning
  const figures = Object.entries(warning.figures ?? {}).map(([name, figure]) => [
    name,
    Decimal.div(figure, 10).toFixed(),
  ])
  return {
    ...warning,
    units: { unit: 'c/kWh' },
    figures: Object.fromEntries(figures) as Warning['figures'],
  }
}
