import { Decimal } from '../common/decimal.ts'
import { calendarMonth, monthsBetween, monthsFrom, toMonth, yearOf } from '../common/month.ts'
import { remember } from '../common/remember.ts'
import { indexOf } from '../pricing/price-index.ts'
import type { PriceList, Service, Tariff, Text } from '../pricing/tariff/types.ts'
import { lineNames, ownBill } from '../pricing/texts.json'
import { USAGE_UNITS } from '../pricing/units.ts'
import type { Correction, Scenario } from './scenario.ts'

/** The lines of a bill that go by usage, under the ids that every list gives them. */
export const USAGE_LINES = { water: ['water', 'wastewater'], heat: ['energy'] } as const

export const LINE_NAMES: Record<'water' | 'wastewater' | 'energy' | 'basic', Text> = lineNames

const SOURCE = { title: ownBill }

/** The bill that corrects this service. One for another town or kind of home waits for its return. */
export function correctionFor(scenario: Scenario, service: Service): Correction | undefined {
  const correction = scenario.corrections?.[service]
  const { town, building } = scenario.home
  return correction?.town === town && correction.building === building ? correction : undefined
}

function listsOf(
  service: Service,
  { to, prices, basic, includesVat, from }: Correction,
): PriceList[] {
  const year = yearOf(to)
  const first = yearOf(from) < year ? toMonth(year, 1) : from
  const isSeasonal = Object.values(prices).some((each) => each?.length === 12)
  const billed = monthsFrom(first, monthsBetween(first, to) + 1).map(calendarMonth)
  const listOf = (
    each: number,
    restated: (price: string) => string,
    sure?: number[],
  ): PriceList => ({
    from: toMonth(each, 1),
    source: SOURCE,
    includesVat,
    own: true,
    sureMonths: sure,
    prices: {
      basic: restated(basic),
      ...Object.fromEntries(
        USAGE_LINES[service].map((id) => {
          const [first = '0', ...rest] = (prices[id] ?? []).map(restated)
          return [id, rest.length > 0 ? { byMonth: [first, ...rest] } : first]
        }),
      ),
    },
  })
  // The twelve months from now may begin in the year before a January bill's.
  const earlier = (price: string): string =>
    Decimal.mul(price, indexOf(service, year - 1))
      .div(indexOf(service, year))
      .toFixed(2)
  return [
    listOf(year - 1, earlier, []),
    listOf(year, (price) => price, isSeasonal ? billed : undefined),
  ]
}

const made = new WeakMap<Correction, WeakMap<Tariff, Tariff>>()

/** The utility's tariff as one bill shows it. Later years follow the price index from there. */
export function asBilled(tariff: Tariff, correction: Correction): Tariff {
  const { id, name, service } = tariff
  const unit = `€/${USAGE_UNITS[service]}`
  const lines = USAGE_LINES[service]
  return remember(
    remember(made, correction, () => new WeakMap()),
    tariff,
    () => ({
      version: 1,
      id,
      name,
      service,
      prices: {
        ...Object.fromEntries(lines.map((line) => [line, { label: LINE_NAMES[line], unit }])),
        basic: { label: LINE_NAMES.basic, unit: '€/month' },
      },
      lists: listsOf(service, correction),
      charges: [...lines, 'basic' as const].map((line) => ({
        id: line,
        label: LINE_NAMES[line],
        per: 'month',
        amount: line === 'basic' ? line : `usage * ${line}`,
      })),
    }),
  )
}
