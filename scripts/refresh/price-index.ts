import { z } from 'zod'
import { Decimal, sum } from '../../src/common/decimal.ts'
import {
  addMonths,
  calendarMonth,
  laterOf,
  type Month,
  MONTH_PATTERN,
  monthsBetween,
  monthsFrom,
  toMonth,
  yearOf,
} from '../../src/common/month.ts'
import type { Service } from '../../src/pricing/tariff/types.ts'
import { vatRate, withoutVat, withVat } from '../../src/pricing/vat.ts'
import { percentChange, signedPercent } from './change.ts'
import { readDataFile } from './data-files.ts'
import type { Options } from './options.ts'
import { loadMonthlyIndex } from './pxweb.ts'
import type { Context, Update } from './types.ts'
import { Unexpected } from './unexpected.ts'

const PATH = 'src/pricing/price-index.json'
const SERVICES = ['water', 'heat'] as const

/** The rate of the base year, 2025. Scaling by it keeps that year at 100 without VAT too. */
const BASE_VAT = '25.5'
/** The largest step from one month to the next in 2015–2026 was 7.4 %. */
const MAX_STEP_PERCENT = 25
const MAX_REVISION_PERCENT = 0.5

const meansSchema = z.record(z.string().regex(/^\d{4}$/), z.string().regex(/^\d+\.\d\d$/))
type Means = z.infer<typeof meansSchema>

export const priceIndexSchema = z.looseObject({
  source: z.looseObject({}),
  /** Tells an older download from a revision of the part year. */
  lastMonth: z.string().regex(MONTH_PATTERN).optional(),
  water: meansSchema,
  heat: meansSchema,
})

function withoutItsVat(service: Service, series: Map<Month, number>, month: Month): Decimal {
  const figure = series.get(month)
  if (figure === undefined) {
    throw new Unexpected(`There is no figure for ${service} in ${month}. Get every month.`)
  }
  const before = series.get(addMonths(month, -1)) ?? figure
  if (figure <= 0 || Math.abs(figure / before - 1) * 100 > MAX_STEP_PERCENT) {
    throw new Unexpected(
      `The figure for ${service} in ${month}, ${figure}, is not plausible after ${before}. ` +
        'Check that the table gives index figures, all on one base.',
    )
  }
  return withoutVat(withVat(new Decimal(figure), BASE_VAT), vatRate(month))
}

function yearlyMeans(service: Service, series: Map<Month, number>, months: Month[]): Means {
  const means: Means = {}
  for (const year of new Set(months.map(yearOf))) {
    const figures = months
      .filter((month) => yearOf(month) === year)
      .map((month) => withoutItsVat(service, series, month))
    // Heat's mean for 2025 is exactly 99.995, and bills already shown rest on 99.99.
    means[year] = sum(figures).div(figures.length).toFixed(2, Decimal.ROUND_HALF_DOWN)
  }
  return means
}

function meanChanges(service: Service, ours: Means, theirs: Means, ourLast: Month): string[] {
  return Object.entries(theirs).flatMap(([year, mean]) => {
    const old = ours[year]
    if (old === mean) return []
    if (old === undefined) return `${service} ${year}: ${mean} (new)`
    const percent = percentChange(old, mean)
    const finished = `${year}-12` <= ourLast
    if (finished && percent.abs().gt(MAX_REVISION_PERCENT)) {
      throw new Unexpected(
        `The mean for ${service} in ${year} comes to ${mean}, but ours is ${old}. ` +
          'The index may have been rebased: use the table in which 2025 = 100.',
      )
    }
    return `${service} ${year}: ${old} → ${mean} (${signedPercent(percent)})`
  })
}

export async function updatePriceIndex(options: Options, context: Context): Promise<Update> {
  const ours = await readDataFile(context.root, PATH, priceIndexSchema)
  const index = await loadMonthlyIndex(options.index ?? context.publishers.index, context)
  const ourYears = Object.keys(ours.water).map(Number)
  const first = toMonth(Math.min(...ourYears), 1)
  const ourLast = ours.lastMonth ?? toMonth(Math.max(...ourYears), 2)

  const newest = [...index.water.keys(), ...index.heat.keys()].reduce(laterOf, '')
  if (newest < ourLast) {
    throw new Unexpected(
      `The figures end ${newest ? `in ${newest}` : 'before they begin'}, but ours reach ${ourLast}. ` +
        'Get the newest table, with every month.',
    )
  }
  if (newest > context.now) {
    throw new Unexpected(
      `${newest} has a figure but is yet to come. Check the table and the clock.`,
    )
  }
  // A January rise often shows only in February, so January alone would pass for a year without one.
  const januaryAlone = calendarMonth(newest) === 1
  const lastMonth = januaryAlone ? addMonths(newest, -1) : newest
  const months = monthsFrom(first, monthsBetween(first, lastMonth) + 1)

  const { source, lastMonth: recorded, ...rest } = ours
  const data = { source, lastMonth, ...rest }
  const changes = recorded === lastMonth ? [] : [`The months now reach ${lastMonth}`]
  for (const service of SERVICES) {
    data[service] = yearlyMeans(service, index[service], months)
    changes.push(...meanChanges(service, ours[service], data[service], ourLast))
  }
  const warnings = januaryAlone
    ? [`The index leaves out ${yearOf(newest)}: only January is published. Refresh after February.`]
    : []
  return { path: PATH, data, changes, warnings }
}
