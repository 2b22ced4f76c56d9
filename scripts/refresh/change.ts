import { Decimal } from '../../src/common/decimal.ts'

export function percentChange(from: Decimal | string, to: Decimal | string): Decimal {
  return Decimal.div(to, from).minus(1).times(100)
}

export function signedPercent(percent: Decimal): string {
  return `${percent.isNegative() ? '−' : '+'}${percent.abs().toFixed(1)} %`
}
