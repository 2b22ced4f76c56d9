import type { InputIssue } from './errors.ts'
import type { Prepared } from './prepared.ts'
import type { Charge } from './tariff/types.ts'
import { isFixed } from './work-line.ts'

/**
 * The fixed fees that hang on the sizes which a list refused, and so can be estimated by letting
 * its last band run on. Unset if a refusal concerns anything more than such a fee.
 */
export function feesPastList(
  refusals: readonly InputIssue[],
  prepared: Prepared,
): Charge[] | undefined {
  const fees = refusals.map(({ field }) => {
    const isSize = prepared.inputs.get(field)?.type === 'number'
    const charges = (prepared.tariff.charges ?? []).filter((charge) =>
      prepared.namesOfCharge(charge).has(field),
    )
    return isSize && charges.every((charge) => isFixed(charge, prepared)) ? charges : []
  })
  return fees.every(({ length }) => length > 0) ? fees.flat() : undefined
}
