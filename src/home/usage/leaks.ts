import { addDays, daysBetween } from '../../common/day.ts'
import { calendarMonth, type Day } from '../../common/month.ts'
import type { Facts, Supply } from '../home.ts'
import { isAt } from '../records.ts'
import type { MeasuredDay } from './measured-months.ts'

// The method and how well it does are in docs/usage.md. Every limit here is ours.

/** Use far over the home's usual. The rates are in m³ a day. */
export interface UsageRise {
  from: Day
  to: Day
  rate: number
  usual: number
  /** Whether it lasts to the latest record. */
  isOngoing: boolean
  /** Set where watering a garden would explain it too. */
  mayBeWatering: boolean
}

/** About a month of days, or as many as lie between two readings. */
interface Span {
  from: Day
  to: Day
  days: number
  rate: number
  /** The share of its days that lie in the watering season. */
  summer: number
}

const SPAN_DAYS = 20
/** The last span may be this short, so that a burst is told of early. */
const LAST_SPAN_DAYS = 5
/** Two months or more between readings even out most of the noise. */
const LONG_SPAN_DAYS = 50
/** Shares of the usual rate that a leak must add: in each span, and in two running, a long one or a lone one. */
const ADDS = { each: 0.1, pair: 0.42, long: 0.55, alone: 1.2 }
/** The same in m³ a day, for a home that uses little. */
const LEAST_RATE = { pair: 0.1, alone: 0.2 }
/** Spans of different years are alike in season if their dates are this close. */
const SAME_SEASON_DAYS = 45
/** What watering may add, as a share of the usual rate, until another summer shows what it does. */
const WATERING = 0.3

function median(figures: readonly number[]): number {
  const sorted = figures.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2
}

function spanOf(days: readonly MeasuredDay[]): Span {
  const summer = days.filter(({ month }) => [5, 6, 7, 8].includes(calendarMonth(month)))
  return {
    from: days[0]?.date ?? '',
    to: days.at(-1)?.date ?? '',
    days: days.length,
    rate: days.reduce((all, { usage }) => all + usage, 0) / days.length,
    summer: summer.length / days.length,
  }
}

function spansOf(days: readonly MeasuredDay[]): Span[] {
  const spans: Span[] = []
  let start = 0
  days.forEach(({ period }, index) => {
    const next = days[index + 1]
    const isLong = index + 1 - start >= (next ? SPAN_DAYS : LAST_SPAN_DAYS)
    if (next?.period === period || !isLong) return
    spans.push(spanOf(days.slice(start, index + 1)))
    start = index + 1
  })
  return spans.filter(({ rate }) => rate > 0)
}

/** Holidays pull some spans down and nothing sound pulls them far up, so low ones are dropped. */
function usualRate(sound: readonly Span[]): number {
  const recent = sound.slice(-18)
  const dry = recent.filter(({ summer }) => summer < 0.3)
  const rates = (dry.length >= 3 ? dry : recent).map(({ rate }) => rate)
  if (rates.length < 4) return Math.max(...rates)
  const middle = median(rates)
  return median(rates.filter((rate) => rate > middle * 0.8))
}

/** From 0 to 1. A span with two thirds of its days in summer counts as a summer one. */
function inSeason({ summer }: Span): number {
  return Math.min(1, summer * 1.5)
}

function middleOf({ from, days }: Span): Day {
  return addDays(from, Math.floor(days / 2))
}

/** What this time of summer added in other years. Unset if no other summer is known. */
function wateringIn(span: Span, others: readonly Span[], usual: number): number | undefined {
  if (span.summer === 0) return 0
  const alike = others.filter((other) => {
    if (other.summer === 0) return false
    const apart = Math.abs(daysBetween(middleOf(other), middleOf(span)))
    const offSeason = Math.min(apart % 365, 365 - (apart % 365))
    return apart > 200 && offSeason <= SAME_SEASON_DAYS
  })
  const home = alike.filter(({ rate }) => rate > usual * 0.8)
  if (home.length === 0) return undefined
  const top = home.map(({ rate }) => rate).sort((a, b) => b - a)
  const added = Math.max(0, median(top.slice(0, 3)) - usual)
  return added * inSeason(span)
}

/** A span, and what it adds to the usual rate beyond the watering that other summers had. */
interface Excess extends Span {
  added: number
  /** Set in a summer that no other can be set against. */
  isFirstSummer: boolean
}

function excessOf(span: Span, others: readonly Span[], usual: number): Excess {
  const watering = wateringIn(span, others, usual)
  const added = span.rate - usual - (watering ?? 0)
  return { ...span, added, isFirstSummer: watering === undefined }
}

/** Whether a run is too high for chance, if a first summer's watering adds the share `watering`. */
function isTooHigh(run: readonly Excess[], usual: number, watering: number): boolean {
  const beyond = run.map(
    (span) => span.added - usual * inSeason(span) * (span.isFirstSummer ? watering : 0),
  )
  return beyond.some((added, index) => {
    const share = (run[index]?.days ?? 0) >= LONG_SPAN_DAYS ? ADDS.long : ADDS.alone
    if (added >= Math.max(usual * share, LEAST_RATE.alone)) return true
    const next = beyond[index + 1] ?? -Infinity
    return (added + next) / 2 >= Math.max(usual * ADDS.pair, LEAST_RATE.pair)
  })
}

/** The rise that starts at the first of `coming`, if one does, and the spans that it takes. */
function riseAt(coming: readonly Span[], sound: readonly Span[]): [UsageRise, Span[]] | undefined {
  const usual = usualRate(sound)
  const end = coming.findIndex((span) => excessOf(span, sound, usual).added < usual * ADDS.each)
  const spans = coming.slice(0, end < 0 ? undefined : end)
  const others = [...sound, ...coming.slice(spans.length)]
  const run = spans.map((span) => excessOf(span, others, usual))
  // Only a step counts. Slow growth becomes the usual.
  if (!isTooHigh(run.slice(0, 2), usual, 0)) return undefined

  // A sound month that is a little high must not date the leak.
  const peak = Math.max(...run.map(({ added }) => added))
  const core = run.filter(({ added }) => added >= peak * 0.3)
  const days = core.reduce((all, span) => all + span.days, 0)
  const mean = (figure: 'rate' | 'added'): number =>
    core.reduce((all, span) => all + span[figure] * span.days, 0) / days
  const to = core.at(-1)?.to ?? ''
  const rise = {
    from: core[0]?.from ?? '',
    to,
    rate: mean('rate'),
    usual: mean('rate') - mean('added'),
  }
  const isOngoing = to === coming.at(-1)?.to
  return [{ ...rise, isOngoing, mayBeWatering: !isTooHigh(run, usual, WATERING) }, spans]
}

/** Each span is set against the sound ones before it, so the first two can never be a rise. */
export function risesIn(
  days: readonly MeasuredDay[],
  { usage }: Supply,
  facts: Facts,
): UsageRise[] {
  const dismissed = usage.filter((record) => record.type === 'noLeak').filter(isAt(facts))
  const spans = spansOf(days)
  const rises: UsageRise[] = []
  let sound = spans.slice(0, 2)
  for (let index = 2; index < spans.length;) {
    const [rise, run = spans.slice(index, index + 1)] = riseAt(spans.slice(index), sound) ?? []
    const isDismissed = rise && dismissed.some(({ from, to }) => from <= rise.to && to >= rise.from)
    if (rise && !isDismissed) rises.push(rise)
    if (!rise || isDismissed || rise.mayBeWatering) sound = [...sound, ...run]
    index += run.length
  }
  return rises
}

export function leaksIn(days: readonly MeasuredDay[], supply: Supply, facts: Facts): UsageRise[] {
  return risesIn(days, supply, facts).filter(({ mayBeWatering }) => !mayBeWatering)
}
