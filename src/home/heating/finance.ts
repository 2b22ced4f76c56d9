import { Decimal } from '../../common/decimal.ts'

/** Equipment does not last longer, so a later payback is none. */
export const LIFETIME = 40

/** What a euro at each year's end is worth today, all years together. `rate` is 0.03 for 3 %. */
export function presentValue(years: number, rate: Decimal): Decimal {
  if (rate.isZero()) return new Decimal(years)
  return Decimal.sub(1, rate.plus(1).pow(-years)).div(rate)
}

/** The years until the discounted savings cover the outlay. Unset if that is never, or too late. */
export function paybackYears(outlay: number, saving: number, rate: number): number | undefined {
  if (saving <= 0) return undefined
  const plain = Math.max(0, outlay) / saving
  const years = rate === 0 ? plain : -Math.log(1 - plain * rate) / Math.log(1 + rate)
  return years <= LIFETIME ? years : undefined
}

/** The household tax credit. See docs/heating.md. */
export const TAX_CREDIT = {
  firstYear: 2026,
  lastYear: 2027,
  deductible: 150,
  usual: { share: '0.4', cap: 2100 },
  givingUpOil: { share: '0.6', cap: 3500 },
}

/** Each who claims it has a cap and a deductible, so a second helps only past the first one's cap. */
export function taxCredit(labour: string, claimants: number, isGivingUpOil: boolean): Decimal {
  const { share, cap } = isGivingUpOil ? TAX_CREDIT.givingUpOil : TAX_CREDIT.usual
  const sharedBy = (count: number): Decimal =>
    Decimal.min(cap * count, Decimal.mul(labour, share).minus(TAX_CREDIT.deductible * count))
  return Decimal.max(0, sharedBy(1), sharedBy(claimants))
}
