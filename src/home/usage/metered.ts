import { daysBetween } from '../../common/day.ts'
import { Decimal, sum } from '../../common/decimal.ts'
import { calendarMonth, daysIn, type Month, monthOf, toMonth, yearOf } from '../../common/month.ts'
import { billingBasis } from '../../meter/billing-basis.ts'
import type { BillingBasis, MeterData } from '../../meter/types.ts'
import { estimateTotal } from '../../pricing/estimate.ts'
import { MAX_MONTHS } from '../../pricing/request.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import type { Priced } from '../cost/cost.ts'
import { ifPriced } from '../cost/job.ts'
import { vatBasis, written } from '../cost/total.ts'
import { stationOf } from '../facts.ts'
import type { Facts, MeterMonths, PowerRecord, Supply } from '../home.ts'
import { type Place, placeOf } from '../records.ts'
import { measuredDays, measurementsOf, type Period } from './measured-months.ts'
import { measuredAnswers } from './power-records.ts'
import { guessUsage, YEAR_BOUNDS } from './read-usage.ts'
import { normalShare } from './season.ts'

function plain(usage: Decimal | string, places = 6): string {
  return Decimal.max(0, usage).toDecimalPlaces(places).toFixed()
}

export function serviceOf({ unit }: Pick<MeterData, 'unit'>): Service {
  return unit === 'MWh' ? 'heat' : 'water'
}

/** A file may give the present month, or later ones, as if they were over. */
export function upToToday(data: MeterData, today: Month): MeterData {
  if (!data.months.some(({ month, complete }) => complete && month >= today)) return data
  const months = data.months.map((each) =>
    each.month < today ? each : { ...each, complete: false },
  )
  const open = months.filter(({ complete }) => !complete).map(({ month }) => month)
  const others = data.notices.filter(({ code }) => code !== 'incompleteMonths')
  const notice = { code: 'incompleteMonths', count: open.length, months: open } as const
  return { ...data, months, notices: [notice, ...others] }
}

/** To a litre or a kilowatt hour. */
export function usageInAll({ months }: MeterData): string {
  return plain(sum(months.map(({ usage }) => usage)), 3)
}

/** Whether a month holds more than any building uses, as it may in the wrong unit. */
export function isTooLarge({ months }: MeterData): boolean {
  return months.some(({ usage }) => new Decimal(usage).gt(YEAR_BOUNDS.max))
}

/** Ours: further than this from a home's usual use, either way, a file is more likely misread. */
const FAR = 3

/** What the file holds and what the home would use on the same days, if those are far apart. */
export function farFromHome(
  { unit, months, days }: MeterData,
  facts: Facts,
): { found: string; usual: string } | undefined {
  const guess = guessUsage(facts, serviceOf({ unit }))
  const whole = months.filter(({ complete }) => complete)
  const counted =
    whole.length > 0
      ? whole.map(({ month, usage }) => ({ month, usage, days: daysIn(month) }))
      : days.map(({ date, usage }) => ({ month: monthOf(date), usage, days: 1 }))
  if (!guess || counted.length === 0) return undefined
  const { hotWaterShare } = guess
  const heating = hotWaterShare ? { station: stationOf(facts), hotWaterShare } : undefined
  const found = sum(counted.map(({ usage }) => usage))
  const usual = sum(counted.map((each) => normalShare(each, heating))).times(guess.value)
  if (found.lte(usual.times(FAR)) && found.gte(usual.div(FAR))) return undefined
  return {
    found: found.toSignificantDigits(3).toFixed(),
    usual: usual.toSignificantDigits(2).toFixed(),
  }
}

/** From its first whole day to its last. A missing hour's day counts as the mean of the others. */
function knownPart({ days }: MeterData, month: Month): Period[] {
  const whole = days.filter(({ date, complete }) => complete && monthOf(date) === month)
  const from = whole[0]?.date
  const to = whole.at(-1)?.date
  if (!from || !to) return []
  const mean = sum(whole.map(({ usage }) => usage)).div(whole.length)
  return [{ from, to, quantity: plain(mean.times(daysBetween(from, to) + 1)) }]
}

/** Ours: a file with this many days says more of a usual year than a typed figure does. */
const DAYS_OF_A_YEAR = 300

export function tellsOfYear(record: MeterMonths): boolean {
  return measuredDays([record]).length >= DAYS_OF_A_YEAR
}

/** The file's latest ten years. */
export function meterRecord(data: MeterData, place: Place, source: 'file' | 'pasted'): MeterMonths {
  const latest = data.months.slice(-MAX_MONTHS)
  const incomplete = latest.filter(({ complete }) => !complete).map(({ month }) => month)
  const parts = incomplete.flatMap((month) => knownPart(data, month))
  return {
    type: 'months',
    ...placeOf(place),
    source,
    from: latest[0]?.month as Month,
    usage: latest.map(({ usage }) => plain(usage)),
    incomplete,
    ...(parts.length > 0 && { parts }),
  }
}

export function latestMeterRecord(supply: Supply, place: Place): MeterMonths | undefined {
  return measurementsOf(supply, place).findLast((record) => record.type === 'months')
}

/** The basis with its powers to two decimals, as they are shown and priced. */
export function basisOf(data: MeterData, start: Month): BillingBasis {
  const basis = billingBasis(data, start)
  const highestDays = basis.highestDays.map(({ date, power }) => ({
    date,
    power: new Decimal(power).toDecimalPlaces(2).toFixed(),
  }))
  return { ...basis, highestDays, power: highestDays[0]?.power ?? null }
}

/**
 * The fee is set anew each 1 July. These are the starts that the file says something of: first
 * the one in force in `month` or, failing that, the one that it covers best.
 */
export function feeStarts(data: MeterData, month: Month): Month[] {
  const startAfter = (date: string): number => yearOf(date) + (Number(date.slice(5, 7)) < 7 ? 0 : 1)
  const first = startAfter(data.layout.firstDate)
  const last = startAfter(data.layout.lastDate)
  const starts = Array.from({ length: last - first + 3 }, (_, index) => toMonth(first + index, 7))
    .map((start) => ({ start, days: billingBasis(data, start).coveredDays }))
    .filter(({ days }) => days > 0)
  const inForce = toMonth(startAfter(month) - 1, 7)
  const rank = ({ start, days }: (typeof starts)[number]): number =>
    start === inForce ? Infinity : days
  return starts.sort((a, b) => rank(b) - rank(a)).map(({ start }) => start)
}

/** Ours: fewer whole days of December to February than this may well miss the winter's peak. */
const WINTER_DAYS = 45

/** Whether the file has enough of a winter for its highest day to stand for the fee's. */
export function coversWinter({ days }: MeterData, { window }: BillingBasis): boolean {
  const winter = days.filter(({ date, meanPower }) => {
    const month = monthOf(date)
    const isInWindow = month >= window.from && month <= window.to
    return meanPower && isInWindow && [12, 1, 2].includes(calendarMonth(month))
  })
  return winter.length >= WINTER_DAYS
}

export function powerRecord(
  data: MeterData,
  start: Month,
  { town, building, source }: MeterMonths,
): PowerRecord {
  const { power, returnTemperature } = basisOf(data, start)
  const figures = {
    ...(power && { power: plain(power) }),
    ...(returnTemperature && { returnTemperature: plain(returnTemperature) }),
  }
  return { type: 'power', town, building, source, from: start, ...figures }
}

/** What the single highest day costs a year against the next highest. */
export function costOfPeak(
  cost: Priced,
  basis: BillingBasis,
  withVat: boolean,
): string | undefined {
  const { tariff, request, fields } = cost
  const [highest, next] = basis.highestDays
  if (
    !highest ||
    !next ||
    !fields.some(({ input }) => input.type === 'number' && input.suggest === 'usagePower')
  )
    return undefined
  const at = (power: string): string => {
    const inputs = { ...request.inputs, ...measuredAnswers(fields, { ...basis, power }) }
    return estimateTotal(tariff, { ...request, inputs, laterInputs: [] })[vatBasis(withVat)]
  }
  // The fee does not hang on the usage, so only old prices can make it rough.
  const rough = cost.uncertainty.net.price.over > 0
  return ifPriced(() => written(Decimal.sub(at(highest.power), at(next.power)), rough))
}
