import { connectionFee } from '../../pricing/connection-fee.ts'
import type { ConnectionFee } from '../../pricing/results.ts'
import { withoutVat } from '../../pricing/vat.ts'
import type { Field } from './fields.ts'
import { attempt, ifPriced, type Unpriced } from './job.ts'
import type { ConnectionJob } from './resolve-connection.ts'
import type { UncertainSum } from './total.ts'
import { isUncertain, uncertaintyOf, type VatBasis } from './uncertainty.ts'

export interface PricedFee extends UncertainSum {
  kind: 'priced'
  estimate: ConnectionFee
  /** The figures that the utility sets and we do not know. With any, only the range tells. */
  unknown: Field[]
}

/** An end of a fee's own range, which the engine gives with VAT. */
function endOf(fee: ConnectionFee, end: 'min' | 'max'): Record<VatBasis, string> {
  if (!fee.range) return fee
  const gross = fee.range[end]
  return { gross, net: withoutVat(gross, fee.lines[0]?.vatRate ?? '0').toFixed(2) }
}

export function priceConnection(job: ConnectionJob): PricedFee | Unpriced {
  const { tariff, request, bounds, fields } = job
  const likely = attempt(fields, () => connectionFee(tariff, request))
  if (likely.kind !== 'done') return likely
  const fee = likely.result
  const [lowest, highest] = bounds
    ? [bounds.low, bounds.high].map((end) => ifPriced(() => connectionFee(tariff, end)))
    : [fee, fee]
  const outer = [lowest && endOf(lowest, 'min'), highest && endOf(highest, 'max')]
  const uncertainty = uncertaintyOf(fee, fee.lines, outer)
  const unknown = fields.filter(
    ({ input, answer }) => fee.range && input.type === 'number' && input.rangeIfUnknown && !answer,
  )
  return { kind: 'priced', estimate: fee, uncertainty, rough: isUncertain(uncertainty), unknown }
}
