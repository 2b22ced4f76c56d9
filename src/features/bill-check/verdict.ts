import { Decimal, sum } from '../../common/decimal.ts'
import { monthOf } from '../../common/month.ts'
import { euros } from '../../pricing/money.ts'
import { VAT_RATES, vatRate, withoutVat, withVat } from '../../pricing/vat.ts'
import { type BillLineId, lineIds } from './read-bill.ts'
import {
  type DatedBill,
  feeStretchesIn,
  monthsIn,
  type ReworkedLine,
  stretchesIn,
  totalOfLines,
} from './rework.ts'

export type Cause =
  | { cause: 'vatToAdd' | 'vatIncluded' | 'oldVat' | 'unknownMore' | 'unknownLess' }
  /** The total has a month's basic fee more or less than the period. */
  | { cause: 'oneMonth' }
  /** The total has the basic fee for this many months, as a settlement's may. */
  | { cause: 'feeMonths'; months: number }
  | { cause: 'feePer'; per: DatedBill['basicPer'] }
  /** The bill's total leaves this line out or has it twice; or the bill has it, and no price was typed for it. */
  | { cause: 'notBilled' | 'billedTwice' | 'notTyped'; line: BillLineId }

/** `difference` is the bill's total less ours. */
export type BillVerdict = { difference: string } & (
  { kind: 'exact' | 'rounding' } | ({ kind: 'differs' } & Cause)
)

const HALF_CENT = '0.005'

/**
 * What honest rounding can come to. A printed price may be half a cent from the one that the utility
 * works with, each month of each line may be rounded apart, and a fee may go by days of the year.
 */
function allowance(bill: DatedBill, lines: readonly ReworkedLine[]): Decimal {
  const stretches = feeStretchesIn(bill)
  const quantities = lines.flatMap(({ pieces }) => pieces.map(({ quantity }) => quantity))
  const roundings = Decimal.mul('0.01', lines.length * stretchesIn(bill).length)
  const months = sum(stretches.map(monthsIn))
  const byDays = Decimal.div(sum(stretches.map(({ days }) => String(days))).times(12), 365)
  const fee = lines.find(({ id }) => id === 'basic')?.pieces[0]?.price ?? 0
  const dayCount = bill.basicPer === 'period' ? 0 : byDays.minus(months).abs().times(fee)
  return sum(quantities).times(HALF_CENT).plus(roundings).plus(dayCount)
}

export function verdictOn(
  bill: DatedBill & { total: string },
  work: (bill: DatedBill) => ReworkedLine[],
): BillVerdict {
  const lines = work(bill)
  const ours = totalOfLines(lines, bill)
  const off = Decimal.sub(bill.total, ours).toDecimalPlaces(2)
  const difference = euros(off)
  if (off.isZero()) return { kind: 'exact', difference }
  const allowed = allowance(bill, lines)
  if (off.abs().lte(allowed)) return { kind: 'rounding', difference }

  const instead = (change: Partial<DatedBill>): [Decimal, Decimal] => {
    const other = { ...bill, ...change }
    const reworked = work(other)
    return [totalOfLines(reworked, other), allowance(other, reworked)]
  }
  const fee = lines.find(({ id }) => id === 'basic')
  const monthsFee = fee?.pieces.at(-1)?.price ?? 0
  const suspects: [Cause, total: Decimal, allowed: Decimal][] = [
    [{ cause: bill.withVat ? 'vatToAdd' : 'vatIncluded' }, ...instead({ withVat: !bill.withVat })],
    ...(['month', 'year', 'period'] as const).map((per): (typeof suspects)[number] => [
      { cause: 'feePer', per },
      ...instead({ basicPer: per }),
    ]),
    ...lines.map(({ id, gross }): (typeof suspects)[number] => [
      { cause: 'notBilled', line: id },
      ours.minus(gross),
      allowed,
    ]),
    ...lines.map(({ id, gross }): (typeof suspects)[number] => [
      { cause: 'billedTwice', line: id },
      ours.plus(gross),
      allowed,
    ]),
    [
      { cause: 'oldVat' },
      withoutVat(withVat(ours, VAT_RATES[0]), vatRate(monthOf(bill.period.to))),
      allowed,
    ],
    [{ cause: 'oneMonth' }, ours.plus(monthsFee), allowed],
    [{ cause: 'oneMonth' }, ours.minus(monthsFee), allowed],
    ...[1, 2, 3, 4, 6].map((months): (typeof suspects)[number] => [
      { cause: 'feeMonths', months },
      ours.minus(fee?.gross ?? 0).plus(Decimal.mul(monthsFee, months)),
      allowed,
    ]),
  ]
  const [found] =
    suspects.find(([, total, within]) => total.minus(bill.total).abs().lte(within)) ?? []
  const untyped = lineIds(bill.service).find((line) => !lines.some(({ id }) => id === line))
  const more: Cause = untyped ? { cause: 'notTyped', line: untyped } : { cause: 'unknownMore' }
  return {
    kind: 'differs',
    difference,
    ...(found ?? (off.gt(0) ? more : { cause: 'unknownLess' })),
  }
}
