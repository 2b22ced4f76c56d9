import { Decimal, sum } from '../../../common/decimal.ts'
import type { Range } from '../../../home/cost/total.ts'
import { HOME_BOUNDS } from '../../../home/facts.ts'
import type { Questions } from '../../../home/home.ts'
import { type Problem, readNumber } from '../../../home/problems.ts'
import { guessWater, HOT_WATER } from '../../../home/usage/household.ts'
import { READING_BOUNDS } from '../../../home/usage/readings.ts'
import { euros, toCents } from '../../../pricing/money.ts'
import { PRICE_BOUNDS } from '../../../pricing/request.ts'
import { SIGNED_BOUNDS } from '../read-bill.ts'
import type { FairPrice, FairPrices } from './fair-prices.ts'

export type FlatEntries = NonNullable<Questions['flatBill']>

export const FLAT_BOUNDS = {
  coldFirst: READING_BOUNDS,
  coldLast: READING_BOUNDS,
  hotFirst: READING_BOUNDS,
  hotLast: READING_BOUNDS,
  coldPrice: PRICE_BOUNDS,
  hotPrice: PRICE_BOUNDS,
  advance: PRICE_BOUNDS,
  advances: SIGNED_BOUNDS,
  headFee: PRICE_BOUNDS,
  people: HOME_BOUNDS.people,
  months: { min: '0.1', max: '36' },
  other: SIGNED_BOUNDS,
  total: SIGNED_BOUNDS,
}
export type FlatFigure = keyof typeof FLAT_BOUNDS

export const USUAL_MONTHS = '12'

export interface Fairness {
  standing: 'over' | 'fair' | 'under'
  range: Range
}

export interface FlatLine extends Partial<Fairness> {
  kind: 'cold' | 'hot'
  usage: string
  price: string
  amount: string
}

export interface Settlement {
  kind: 'settlement'
  lines: FlatLine[]
  other?: string
  advances?: { each?: string; people: string; months: string; amount: string }
  /** To pay; negative for a refund. */
  balance: string
  /** The bill's total less the balance, if a total was given. */
  difference?: string
  /** What the prices come to over the top of the fair ones, in whole euros. */
  overcharge?: string
  /** Whole euros a person a month that would have covered it. */
  fittingAdvance: string
  /** Litres a person a day. */
  litres: string
}

export interface HeadFee extends Fairness {
  kind: 'byHead'
  /** All are for one person and one month. */
  fee: string
  likely: string
}

export interface FlatCheck {
  problems: Problem[]
  /** Set when only the number of people is lacking. */
  needsPeople?: boolean
  result?: Settlement | HeadFee
}

function fairness(price: string, low: Decimal, high: Decimal, places: number): Fairness {
  const range = { low: low.toFixed(places), high: high.toFixed(places) }
  const paid = new Decimal(price)
  return { standing: paid.gt(range.high) ? 'over' : paid.lt(range.low) ? 'under' : 'fair', range }
}

function priceFairness(
  kind: FlatLine['kind'],
  price: string,
  { cold, heating }: FairPrices,
): Fairness {
  const at = (bound: keyof FairPrice): Decimal =>
    cold[bound].plus(kind === 'hot' ? heating[bound] : 0)
  return fairness(price, at('low'), at('high'), 2)
}

/** People differ far more than prices do, so the range is that of the use. */
function headFee(fee: string, { cold, heating }: FairPrices): HeadFee {
  const price = cold.likely.plus(heating.likely.times(HOT_WATER.share))
  const { value, low, high } = guessWater('1', 'flat')
  const monthly = (usage: string): Decimal => price.times(usage).div(12)
  return {
    kind: 'byHead',
    fee,
    likely: monthly(value).toFixed(0),
    ...fairness(fee, monthly(low), monthly(high), 0),
  }
}

/** `residents` stands in for the people until they are typed. An empty field is no fault. */
export function checkFlatBill(
  entries: FlatEntries,
  residents: string | undefined,
  fair: FairPrices | undefined,
): FlatCheck {
  const problems: Problem[] = []
  const field = (name: FlatFigure) => ({ name: `flat.${name}`, label: `flat.${name}` }) as const
  const read = (name: FlatFigure): string | undefined =>
    entries[name] ? readNumber(problems, field(name), entries[name], FLAT_BOUNDS[name]) : undefined

  if (entries.isByHead) {
    const fee = read('headFee')
    return { problems, result: fee && fair ? headFee(fee, fair) : undefined }
  }

  const lines = (['cold', 'hot'] as const).flatMap((kind): FlatLine[] => {
    const first = read(`${kind}First`) ?? '0'
    const last = read(`${kind}Last`)
    const price = read(`${kind}Price`)
    const usage = last && Decimal.sub(last, first)
    if (usage && usage.isNegative()) {
      problems.push({ ...field(`${kind}Last`), code: 'notAnOption', mend: 'underFirst' })
    }
    if (!usage || !price) return []
    const amount = euros(toCents(usage.times(price)))
    return [
      {
        kind,
        usage: usage.toFixed(),
        price,
        amount,
        ...(fair && priceFairness(kind, price, fair)),
      },
    ]
  })
  const people = read('people') ?? residents
  const months = read('months') ?? USUAL_MONTHS
  const other = read('other')
  const total = read('total')
  const inAll = read('advances')?.replace('-', '')
  const each = inAll ? undefined : read('advance')
  if (problems.length > 0 || lines.length < 2) return { problems }
  if (!people) return { problems, needsPeople: true }

  const personMonths = Decimal.mul(people, months)
  const cost = toCents(sum([other ?? '0', ...lines.map(({ amount }) => amount)]))
  const paid = toCents(inAll ? new Decimal(inAll) : personMonths.times(each ?? 0))
  const balance = cost.minus(paid)
  const over = sum(
    lines.flatMap(({ standing, range, price, usage }) =>
      standing === 'over' && range ? Decimal.sub(price, range.high).times(usage) : [],
    ),
  )
  const result: Settlement = {
    kind: 'settlement',
    lines,
    other: other && euros(toCents(new Decimal(other))),
    advances: (each ?? inAll) ? { each, people, months, amount: euros(paid) } : undefined,
    balance: euros(balance),
    difference: total && euros(toCents(Decimal.sub(total, balance))),
    overcharge: over.gte(1) ? over.toFixed(0) : undefined,
    litres: sum(lines.map(({ usage }) => usage))
      .times(12_000)
      .div(personMonths.times(365))
      .toFixed(0),
    fittingAdvance: Decimal.max(0, cost).div(personMonths).ceil().toFixed(),
  }
  return { problems, result }
}
