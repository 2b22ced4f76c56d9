import type { Month } from '../../common/month.ts'
import type { Input } from '../../pricing/tariff/types.ts'
import type { PowerRecord, Supply } from '../home.ts'
import { isAt, type Place } from '../records.ts'

type Figures = Partial<Record<'power' | 'returnTemperature', string | null>>

/** Oldest first. */
export function powerRecordsOf({ usage }: Supply, place: Place): PowerRecord[] {
  return usage
    .filter((record) => record.type === 'power')
    .filter(isAt(place))
    .sort((a, b) => a.from.localeCompare(b.from))
}

/** That of the month's own fee year, or else of the nearest one before it or after. */
export function powerIn(records: readonly PowerRecord[], month: Month): PowerRecord | undefined {
  return records.findLast(({ from }) => from <= month) ?? records[0]
}

export function measuredFigure(input: Input, figures: Figures): string | undefined {
  if (input.type !== 'number') return undefined
  const name = input.suggest === 'usagePower' ? 'power' : input.measured
  return (name && figures[name]) ?? undefined
}

/** The answers that measured figures give to a tariff's fields. */
export function measuredAnswers(
  fields: readonly { id: string; input: Input }[],
  figures: Figures,
): Record<string, string> {
  return Object.fromEntries(
    fields.flatMap(({ id, input }) => {
      const figure = measuredFigure(input, figures)
      return figure ? [[id, figure]] : []
    }),
  )
}
