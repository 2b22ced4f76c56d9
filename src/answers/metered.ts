import { Decimal } from '../common/decimal.ts'
import { calendarMonth, type Month, toMonth, yearOf } from '../common/month.ts'
import type { MeterData } from '../meter/types.ts'
import { estimate } from '../pricing/estimate.ts'
import { prepare } from '../pricing/prepared.ts'
import { MAX_MONTHS } from '../pricing/request.ts'
import type { Tariff } from '../pricing/tariff/types.ts'
import type { Part } from '../scenario/scenario.ts'
import { asTyped } from '../scenario/usage.ts'
import { ifPriced } from './attempt.ts'
import type { Priced } from './cost.ts'
import { side, written } from './total.ts'

export type MeterUse = 'asWas' | 'pattern'

function plain(usage: string): string {
  return Decimal.max(0, usage).toDecimalPlaces(6).toFixed()
}

/** The latest whole month of each name, January first; '' where the file has none. */
export function patternOf({ months }: MeterData): string[] {
  const pattern = Array<string>(12).fill('')
  for (const { month, usage, complete } of months) {
    if (complete) pattern[calendarMonth(month) - 1] = plain(usage)
  }
  return pattern
}

export function withMeterData(part: Part, data: MeterData, use: MeterUse): Part {
  const latest = data.months.slice(-MAX_MONTHS)
  const meter = {
    from: latest[0]?.month as Month,
    usage: latest.map(({ usage }) => plain(usage)),
    incomplete: latest.filter(({ complete }) => !complete).map(({ month }) => month),
  }
  const mode = use === 'asWas' ? 'meter' : 'months'
  const months = patternOf(data).map((figure) => figure && asTyped(figure, part.inKwh))
  return { ...part, mode, months, meter }
}

/** The ids of the inputs that a meter file can fill in. */
export function measuredInputs(tariff: Tariff): { power?: string; returnTemperature?: string } {
  const numbers = [...prepare(tariff).inputs].flatMap(([id, input]) =>
    input.type === 'number' ? [{ id, ...input }] : [],
  )
  return {
    power: numbers.find(({ suggest }) => suggest === 'usagePower')?.id,
    returnTemperature: numbers.find(({ measured }) => measured)?.id,
  }
}

/** The fee is set anew each 1 July. This is the latest such start that is not after the month. */
export function feeStartFor(month: Month): Month {
  return toMonth(yearOf(month) - (calendarMonth(month) < 7 ? 1 : 0), 7)
}

/** What a year costs more with some inputs than with others. */
export function costBetween(
  { tariff, request }: Priced,
  higher: Record<string, string>,
  lower: Record<string, string>,
  withVat: boolean,
): string | undefined {
  const at = (inputs: Record<string, string>): string =>
    estimate(tariff, { ...request, inputs: { ...request.inputs, ...inputs } })[side(withVat)]
  return ifPriced(() => written(Decimal.sub(at(higher), at(lower)), false))
}
