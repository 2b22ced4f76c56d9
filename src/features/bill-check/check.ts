import { Decimal, sum } from '../../common/decimal.ts'
import { monthOf } from '../../common/month.ts'
import type { PricingContext } from '../../home/cost/choose-tariff.ts'
import { type Demand, demandOf } from '../../home/cost/demand.ts'
import type { Unpriced } from '../../home/cost/job.ts'
import { resolveDemand } from '../../home/cost/resolve-service.ts'
import type { Home } from '../../home/home.ts'
import { type Guess, roughly } from '../../home/usage/guess.ts'
import { guessUsage, heatingOf } from '../../home/usage/read-usage.ts'
import { type Heating, normalShare } from '../../home/usage/season.ts'
import { euros } from '../../pricing/money.ts'
import type { Service, Text } from '../../pricing/tariff/types.ts'
import { vatRate, withoutVat, withVat } from '../../pricing/vat.ts'
import { type BillRecords, billRecords } from './bill-records.ts'
import { type Expected, expectedOf } from './expected.ts'
import { listPrices } from './list-prices.ts'
import { ownBillPrices } from './own-prices.ts'
import {
  type BillLineId,
  type CopiedBill,
  lineIds,
  type LinePrices,
  readBill,
} from './read-bill.ts'
import {
  type DatedBill,
  feeStretchesIn,
  goesByDays,
  monthsIn,
  type Piece,
  priceText,
  rework,
  type ReworkedLine,
  stretchesIn,
  totalOfLines,
} from './rework.ts'
import { withBothFees } from './two-fees.ts'
import { type BillVerdict, verdictOn } from './verdict.ts'

export interface PrintedSum {
  quantity: string
  /** Of a year's fee: the 12 months or 365 days that `quantity` is a part of. */
  outOf?: number
  price: string
  /** Set when `price` is without it. */
  vatRate?: string
}

export interface CheckedLine {
  id: BillLineId
  /** One for each price that held in the period, in the bill's own terms. */
  sums: PrintedSum[]
  gross: string
  fromList: boolean
  /** Set where a price was typed and the list was in force: what the list would make of the line. */
  byList?: { gross: string; agrees: boolean }
}

export interface CheckedBill {
  kind: 'priced'
  lines: CheckedLine[]
  other?: string
  advances?: string
  total: string
  /** For typed prices that no list in force can be set against. */
  expected?: Expected
  /** Unset until the bill's own total is given. */
  verdict?: BillVerdict
  /** What such a home normally uses in those days; unset while its figures are at fault. */
  normal?: { low: string; high: string; use: 'low' | 'usual' | 'high' | 'otherUnit' }
  /** What the use over the top of the normal costs, in whole euros. Set only where it is high. */
  excess?: string
  /** Lines that the home pays for, but whose price neither the bill nor a list in force gives. */
  lacking: BillLineId[]
  /** Unset while a line is lacking: the year would have it at nothing. */
  records?: BillRecords
}

export interface BillCheck {
  bill: CopiedBill
  /** The utility whose list was in force for the whole period, for some line at least. */
  utility?: Text
  /** The list's prices as the form's fields would hold them: the mean, if they changed. */
  listed: Partial<Record<BillLineId | 'secondBasic', string>>
  /** Prices that were typed elsewhere for the bill's time. They fill the fields not yet touched. */
  own: LinePrices
  result: CheckedBill | Unpriced
}

function asInFields(bill: DatedBill, byList: readonly ReworkedLine[]): BillCheck['listed'] {
  const months = { month: 1, year: 12, period: sum(feeStretchesIn(bill).map(monthsIn)) }[
    bill.basicPer
  ]
  const vat = withVat(new Decimal(1), bill.withVat ? '0' : vatRate(monthOf(bill.period.to)))
  return Object.fromEntries(
    byList.map(({ id, pieces }) => {
      const cost = sum(pieces.map(({ quantity, price }) => quantity.times(price)))
      const mean = cost.div(sum(pieces.map(({ quantity }) => quantity))).div(vat)
      return [id, priceText(id === 'basic' ? mean.times(months) : mean)]
    }),
  )
}

function printed(bill: DatedBill, id: BillLineId, piece: Piece): PrintedSum {
  const vatRate = bill.withVat ? undefined : piece.vatRate
  const price = withoutVat(piece.price, vatRate ?? '0')
  const write = (quantity: Decimal): string => quantity.toDecimalPlaces(3).toFixed()
  if (id !== 'basic' || bill.basicPer !== 'year') {
    return { quantity: write(piece.quantity), price: priceText(price), vatRate }
  }
  const outOf = goesByDays(bill) ? 365 : 12
  const quantity = write(piece.quantity.times(outOf).div(12))
  return { quantity, outOf, price: priceText(price.times(12)), vatRate }
}

function checked(bill: DatedBill, line: ReworkedLine, list?: ReworkedLine): CheckedLine {
  const { id, pieces, gross, fromList } = line
  const sums = pieces.map((piece) => printed(bill, id, piece))
  // A printed price may be half a cent from the list's exact one.
  const allowed = sum(pieces.map(({ quantity }) => quantity))
    .times('0.005')
    .plus('0.01')
  const byList = list && {
    gross: list.gross,
    agrees: Decimal.sub(gross, list.gross).abs().lte(allowed),
  }
  return { id, sums, gross, fromList, byList: fromList ? undefined : byList }
}

/** Ours: a use this many times the top of the normal is kWh or litres, and one just over it is no news. */
const OTHER_UNIT = 150
const LEEWAY = '1.1'

function normalUse(
  bill: DatedBill,
  usage: string,
  year: Guess,
  heating?: Heating,
): CheckedBill['normal'] {
  const share = sum(stretchesIn(bill).map((each) => normalShare(each, heating)))
  const low = share.times(year.low)
  const high = share.times(year.high)
  const decimals = heating ? 2 : 0
  const over = high.times(OTHER_UNIT).lt(usage) ? 'otherUnit' : 'high'
  const use = low.gt(usage) ? 'low' : high.times(LEEWAY).lt(usage) ? over : 'usual'
  return { low: roughly(low, decimals), high: roughly(high, decimals), use }
}

/** Works a copied bill again, and sets it against the list and against the season. */
export function checkBill(home: Home, service: Service, context: PricingContext): BillCheck {
  const entries = home.questions[`${service}Bill`] ?? {}
  const copied = readBill(service, entries, context.today)
  const month = copied.period ? monthOf(copied.period.to) : context.today
  const demand: Demand = { ...demandOf(home, service, context, month), way: 'district' }
  const form = resolveDemand(demand, context)?.form
  const own = form ? ownBillPrices(form, month, copied) : {}
  const typed = { ...entries, prices: { ...own, ...entries.prices } }
  const asTyped = readBill(service, typed, context.today)
  const { period, usage, problems, total } = asTyped
  const unpriced: Unpriced =
    problems.length > 0 ? { kind: 'invalid', problems } : { kind: 'incomplete' }
  if (!period) return { bill: asTyped, listed: {}, own, result: unpriced }

  const choice = resolveDemand({ ...demand, priceRecords: [] }, context)
  const job = choice?.task.kind === 'ready' ? choice.task.job : undefined
  const prices = listPrices(job)
  const estimate = guessUsage(home.facts, service)
  const heating = heatingOf(home.facts, service)
  const work = (each: DatedBill): ReworkedLine[] => rework(each, prices, heating)
  const untyped = { ...asTyped, period, prices: {}, change: undefined }
  const inFields = asInFields(untyped, work({ ...untyped, usage: '1' }))
  const firstShare =
    service === 'water' ? prices('basic', monthOf(period.to))?.firstShare : undefined
  const fees = withBothFees(typed, inFields.basic, firstShare)
  const listed = { ...inFields, ...fees.standIns }
  const bill = readBill(service, fees.entries, context.today)
  const dated = { ...bill, period }
  const known = {
    bill,
    listed,
    own,
    utility: Object.keys(listed).length > 0 ? job?.tariff.name : undefined,
  }

  const lines = work(dated)
  const [firstLine] = lineIds(service)
  const isPriced = lines.some(({ id }) => id === firstLine || id === 'wastewater')
  if (problems.length > 0 || usage === undefined || !isPriced) return { ...known, result: unpriced }
  const byList = work(untyped)
  const lacking = lineIds(service)
    .filter((id) => !lines.some((line) => line.id === id))
    .filter((id) => !job || prices(id, monthOf(period.to)))
  const normal = estimate && normalUse(dated, usage, estimate, heating)
  const atTop = normal?.use === 'high' && work({ ...dated, usage: normal.high })
  const result: CheckedBill = {
    kind: 'priced',
    lines: lines.map((line) =>
      checked(
        dated,
        line,
        byList.find(({ id }) => id === line.id),
      ),
    ),
    other: bill.other && euros(new Decimal(bill.other).toDecimalPlaces(2)),
    advances: bill.advances && euros(new Decimal(bill.advances).toDecimalPlaces(2)),
    total: euros(totalOfLines(lines, bill)),
    expected:
      job && !job.isShare
        ? expectedOf(
            lines.filter(({ id }) => !byList.some((line) => line.id === id)),
            untyped,
            { job, prices, heating },
          )
        : undefined,
    excess: atTop
      ? totalOfLines(lines, bill).minus(totalOfLines(atTop, bill)).toFixed(0)
      : undefined,
    verdict: total === undefined ? undefined : verdictOn({ ...dated, total }, work),
    normal,
    lacking,
    records:
      lacking.length === 0 ? billRecords({ ...dated, usage }, demand, prices, heating) : undefined,
  }
  return { ...known, result }
}
