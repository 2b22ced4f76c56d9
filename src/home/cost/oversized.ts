import { Decimal } from '../../common/decimal.ts'
import { estimateTotal } from '../../pricing/estimate.ts'
import type { NumberInput } from '../../pricing/tariff/types.ts'
import { guessContract, guessUsagePower } from '../usage/power.ts'
import type { Priced } from './cost.ts'
import { ifPriced } from './job.ts'
import { vatBasis } from './total.ts'

export interface Oversized {
  input: NumberInput
  given: string
  /** What the year's use suggests. */
  suggested: string
  /** Whole euros a year between the two. */
  amount: string
}

/** Ours: our suggestion may be a quarter off. */
const FAR_ABOVE = '1.25'

/** A typed power or flow that is far above what the home's own use suggests, and its price. */
export function oversizedIn(cost: Priced, withVat: boolean): Oversized[] {
  const { tariff, request, usage, fields, meter, estimate } = cost
  const isUseKnown = !usage.guess || usage.normal?.isMeasured
  if (meter || !isUseKnown) return []
  return fields.flatMap(({ id, input, answer: given }) => {
    if (input.type !== 'number' || typeof given !== 'string' || given === '') return []
    const { suggest } = input
    if (!suggest || suggest === 'floorArea' || suggest === 'annualUsage') return []
    const { value: suggested } =
      suggest === 'usagePower' ? guessUsagePower(usage.total) : guessContract(usage.total, suggest)
    if (Decimal.mul(suggested, FAR_ABOVE).gte(given)) return []
    const inputs = { ...request.inputs, [id]: suggested }
    const less = ifPriced(() => estimateTotal(tariff, { ...request, inputs }))
    const saved = less && Decimal.sub(estimate[vatBasis(withVat)], less[vatBasis(withVat)])
    return saved?.gte(1) ? { input, given, suggested, amount: saved.toFixed(0) } : []
  })
}
