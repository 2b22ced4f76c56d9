import { readDay } from '../../common/day.ts'
import { Decimal } from '../../common/decimal.ts'
import type { Day } from '../../common/month.ts'
import { InputError, type InputIssue } from '../../pricing/errors.ts'
import { type Bounds, checkNumber, isBlank } from '../../pricing/input-checks.ts'
import { type Numeric, USAGE_BOUNDS } from '../../pricing/request.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { type Facts, type MeterReading, SERVICES, type UsagePeriod } from '../home.ts'
import { placeOf } from '../records.ts'
import { type FactsRequest, requestedFacts } from '../requested-facts.ts'
import { normalYear } from '../usage/normal-year.ts'
import { guessUsage, heatingOf } from '../usage/read-usage.ts'
import { inOrder, READING_BOUNDS } from '../usage/readings.ts'
import { amongOthers, changesIn, type Finding } from './findings.ts'
import { historyOf, type UsageYear, yearsOf } from './history.ts'

export interface UsageRequest extends FactsRequest {
  service: Service
  /** In m³ or MWh, in any order. One that is lower than the last must be marked as a new meter's. */
  readings?: readonly { date: Day; value: Numeric; newMeter?: boolean }[]
  /** Both ends are included. A later one takes the days that two have. */
  periods?: readonly { from: Day; to: Day; usage: Numeric }[]
}

export interface UsageReview {
  years: UsageYear[]
  /** The range closes once the records cover every day of the year. */
  normalYear: { usage: string; low: string; high: string }
  findings: Finding[]
}

const MAX_RECORDS = 10_000

function recordsIn(
  request: Partial<UsageRequest>,
  facts: Facts,
  issues: InputIssue[],
): (MeterReading | UsagePeriod)[] {
  function list<Item>(field: string, raw: readonly Item[] | undefined): Partial<Item>[] {
    if (isBlank(raw)) return []
    if (!Array.isArray(raw)) issues.push({ field, code: 'notAnOption' })
    else if (raw.length > MAX_RECORDS)
      issues.push({ field, code: 'tooMany', max: `${MAX_RECORDS}` })
    else return Array.from<Item, Partial<Item>>(raw, (item) => ({ ...item }))
    return []
  }
  function day(field: string, index: number, raw: unknown): Day {
    if (typeof raw === 'string' && readDay(raw) === raw) return raw
    issues.push({ field, index, code: isBlank(raw) ? 'missing' : 'notADate' })
    return ''
  }
  function figure(field: string, index: number, raw: unknown, bounds: Bounds): string {
    const { value = '0', fault } = checkNumber(raw, bounds)
    if (fault) issues.push({ field, index, ...fault })
    return value
  }

  const shared = { ...placeOf(facts), source: 'typed' } as const
  const readings = list('readings', request.readings).map(
    ({ date, value, newMeter }, index): MeterReading => ({
      type: 'reading',
      ...shared,
      date: day('readings', index, date),
      value: figure('readings', index, value, READING_BOUNDS),
      isNewMeter: newMeter === true,
    }),
  )
  const periods = list('periods', request.periods).map((period, index): UsagePeriod => {
    const from = day('periods', index, period.from)
    const to = day('periods', index, period.to)
    if (to && to < from) issues.push({ field: 'periods', index, code: 'tooSmall', min: from })
    const quantity = figure('periods', index, period.usage, USAGE_BOUNDS)
    return { type: 'period', ...shared, from, to, quantity }
  })
  if (issues.length > 0) return []
  inOrder(readings).forEach((reading, place, all) => {
    const min = all[place - 1]?.value
    if (!min || reading.isNewMeter || new Decimal(reading.value).gte(min)) return
    issues.push({ field: 'readings', index: readings.indexOf(reading), code: 'tooSmall', min })
  })
  return [...readings, ...periods]
}

/** What a home's readings or periods say of its water or heat, as the page works it. */
export function reviewUsage(given: UsageRequest): UsageReview {
  const request: Partial<UsageRequest> = { ...given }
  const issues: InputIssue[] = []
  const facts = requestedFacts(request, issues)
  const service = SERVICES.find((each) => each === request.service)
  if (!service) {
    issues.push({ field: 'service', code: isBlank(request.service) ? 'missing' : 'notAnOption' })
  }
  const usage = recordsIn(request, facts, issues)
  if (!service || issues.length > 0) throw new InputError(issues)

  const home = { service, facts, supply: { included: true, contracts: [], usage, prices: [] } }
  const normal = normalYear(home, guessUsage(facts, service), heatingOf(facts, service))
  const total = normal?.total ?? '0'
  const { low = total, high = total } = normal?.guess ?? {}
  return {
    years: yearsOf(historyOf(home)),
    normalYear: { usage: total, low, high },
    findings: [...changesIn(home), ...(normal?.isMeasured ? amongOthers(home, total) : [])],
  }
}
