import type { Month } from '../common/month.ts'
import type { Text } from './tariff/types.ts'

export type InputCode =
  | 'missing'
  | 'undeclared'
  | 'notANumber'
  | 'notAnOption'
  | 'notAMonth'
  | 'notADate'
  | 'tooSmall'
  | 'tooLarge'
  | 'tooFew'
  | 'tooMany'
  | 'beforeFirstList'
  | 'refused'
  | 'noRunningPrices'
  | 'noConnectionFee'
  | 'noAdditionalFee'

export interface InputIssue {
  /** An input's id, or the name of a field of the request. */
  field: string
  code: InputCode
  min?: string
  max?: string
  /** The item of a list at fault, such as a month of `usage`, counted from 0. */
  index?: number
  /** The tariff's first month. */
  first?: Month
  /** Why the list gives no price. */
  reason?: Text
  /** Set when the fault is in `previous` rather than `inputs`. */
  previous?: true
}

export class InputError extends Error {
  override readonly name = 'InputError'
  readonly issues: InputIssue[]

  constructor(issues: InputIssue[]) {
    super(issues.map(({ field, code, reason }) => `${field}: ${reason?.en ?? code}`).join('; '))
    this.issues = issues
  }
}

export interface TariffIssue {
  /** Where in the file, such as `lists[1].prices.energy`. */
  path: string
  /** What is wrong and how to mend it, in English. */
  message: string
}

/** A fault in a tariff file, found when it is parsed or when a formula cannot be worked. */
export class TariffError extends Error {
  override readonly name = 'TariffError'
  readonly issues: TariffIssue[]

  constructor(issues: TariffIssue[]) {
    super(issues.map(({ path, message }) => `${path || 'The file'} ${message}`).join('\n'))
    this.issues = issues
  }
}

export function formulaFault(formula: string, message: string): TariffError {
  return new TariffError([{ path: `"${formula}"`, message }])
}
