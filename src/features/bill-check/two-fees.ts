import { Decimal } from '../../common/decimal.ts'
import { isFigure } from '../../home/entry.ts'
import type { BillEntries } from './read-bill.ts'
import { priceText } from './rework.ts'

type Fees = Partial<Record<'basic' | 'secondBasic', string>>

/**
 * Where a list has two basic fees, each field stands for one, so typing one leaves the other as
 * listed. A first fee that is nearer to their sum is the two printed as one line.
 */
export function withBothFees(
  entries: BillEntries,
  listedSum: string | undefined,
  firstShare: Decimal | undefined,
): { entries: BillEntries; standIns: Fees } {
  if (!listedSum || !firstShare || firstShare.gte(1)) return { entries, standIns: {} }
  const first = priceText(firstShare.times(listedSum))
  const second = priceText(Decimal.sub(listedSum, first))
  const { basic = '', secondBasic = '' } = entries.prices ?? {}
  const holdsBoth = isFigure(basic) && Decimal.add(first, listedSum).div(2).lt(basic)
  if (holdsBoth) return { entries, standIns: {} }
  const isTouched =
    basic || secondBasic || entries.newPrices?.basic || entries.newPrices?.secondBasic
  const prices = { ...entries.prices, basic: basic || first, secondBasic: secondBasic || second }
  return {
    entries: isTouched ? { ...entries, prices } : entries,
    standIns: { basic: first, secondBasic: second },
  }
}
