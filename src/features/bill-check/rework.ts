import { type Stretch, stretchesOf } from '../../common/day.ts'
import { Decimal, sum } from '../../common/decimal.ts'
import { daysIn, monthOf } from '../../common/month.ts'
import type { BillRecord } from '../../home/home.ts'
import { type Heating, normalShare } from '../../home/usage/season.ts'
import { euros, settle, toCents } from '../../pricing/money.ts'
import { vatRate, withoutVat, withVat } from '../../pricing/vat.ts'
import type { ListPriceFinder } from './list-prices.ts'
import { type BillLineId, type CopiedBill, lineIds } from './read-bill.ts'

export type DatedBill = CopiedBill & Required<Pick<CopiedBill, 'period'>>

/** A run of days at one price and one VAT rate. */
export interface Piece {
  /** m³ or MWh, or months. */
  quantity: Decimal
  /** With VAT. */
  price: Decimal
  vatRate: string
}

export interface ReworkedLine {
  id: BillLineId
  pieces: Piece[]
  gross: string
  /** Whether the list gave any of its prices, because none was typed. */
  fromList: boolean
}

export function stretchesIn({ period, change }: DatedBill): Stretch[] {
  return stretchesOf(period.from, period.to, change?.on)
}

export function feeStretchesIn(bill: DatedBill): Stretch[] {
  return stretchesIn({ ...bill, period: bill.feePeriod ?? bill.period })
}

export function monthsIn({ month, days }: Stretch): Decimal {
  return Decimal.div(days, daysIn(month))
}

/** A year's fee goes by the days of the year, unless the period is whole months. */
export function goesByDays(bill: DatedBill): boolean {
  const { from, to } = bill.feePeriod ?? bill.period
  const isWhole = from.endsWith('-01') && Number(to.slice(8)) === daysIn(monthOf(to))
  return bill.basicPer === 'year' && !isWhole
}

function monthsBilled(bill: DatedBill, stretch: Stretch): Decimal {
  return goesByDays(bill) ? Decimal.div(stretch.days * 12, 365) : monthsIn(stretch)
}

/** The VAT in the bill's typed prices: that of the period's end, or of its start before a change. */
export function typedRate(bill: DatedBill, isNew = !bill.change): BillRecord['includesVat'] {
  return bill.withVat ? vatRate(monthOf(isNew ? bill.period.to : bill.period.from)) : '0'
}

/** Without VAT, and for a month if it is the basic fee. */
export function typedPrice(
  bill: DatedBill,
  id: BillLineId,
  { first }: Stretch,
): Decimal | undefined {
  const changed = bill.change && first >= bill.change.on ? bill.change.prices[id] : undefined
  const typed = changed ?? bill.prices[id]
  if (typed === undefined) return undefined
  const net = withoutVat(typed, changed ? typedRate(bill, true) : typedRate(bill))
  if (id !== 'basic' || bill.basicPer === 'month') return net
  return net.div(bill.basicPer === 'year' ? 12 : sum(feeStretchesIn(bill).map(monthsIn)))
}

/** Each line in one piece for the whole period, rounded once. One with no price is left out. */
export function rework(
  bill: DatedBill,
  listed: ListPriceFinder,
  heating?: Heating,
): ReworkedLine[] {
  const stretches = stretchesIn(bill)
  const whole = sum(stretches.map((each) => normalShare(each, heating)))
  const used = (stretch: Stretch): Decimal =>
    normalShare(stretch, heating)
      .times(bill.usage ?? 0)
      .div(whole)

  return lineIds(bill.service).flatMap((id) => {
    const pieces: Piece[] = []
    let fromList = false
    for (const stretch of id === 'basic' ? feeStretchesIn(bill) : stretches) {
      const typed = typedPrice(bill, id, stretch)
      const list = typed ? undefined : listed(id, stretch.month)
      const net = typed ?? (list?.inForce ? list.net : undefined)
      if (!net) return []
      fromList ||= !typed
      const price = withVat(net, vatRate(stretch.month))
      const quantity = id === 'basic' ? monthsBilled(bill, stretch) : used(stretch)
      const last = pieces.at(-1)
      if (last?.price.eq(price)) last.quantity = last.quantity.plus(quantity)
      else pieces.push({ quantity, price, vatRate: vatRate(stretch.month) })
    }
    const gross = euros(toCents(sum(pieces.map(({ quantity, price }) => quantity.times(price)))))
    return [{ id, pieces, gross, fromList }]
  })
}

export function totalOfLines(lines: readonly ReworkedLine[], bill: CopiedBill): Decimal {
  const { other = '0', advances = '0' } = bill
  return toCents(sum([other, ...lines.map(({ gross }) => gross)]).minus(advances))
}

/** Four decimals are enough to check a sum by, and a price has two at least. */
export function priceText(price: Decimal): string {
  const rounded = settle(price).toDecimalPlaces(4)
  return rounded.toFixed(Math.max(2, rounded.decimalPlaces()))
}
