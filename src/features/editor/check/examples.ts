import { Decimal } from '../../../common/decimal.ts'
import { connectionFee, type ConnectionRequest } from '../../../pricing/connection-fee.ts'
import {
  type InputCode,
  InputError,
  type InputIssue,
  TariffError,
  type TariffIssue,
} from '../../../pricing/errors.ts'
import { estimate, type EstimateRequest } from '../../../pricing/estimate.ts'
import type { ConnectionFee, Estimate } from '../../../pricing/results.ts'
import type { Example, Tariff } from '../../../pricing/tariff/types.ts'

const MENDS: Record<InputCode, (issue: InputIssue) => string> = {
  missing: () => 'is missing. Add it.',
  undeclared: () => 'is not known to this tariff. Check its spelling.',
  notANumber: () => 'is not a plain number. Write digits with a decimal point, not a comma.',
  notAnOption: () => 'is not one of the values allowed. Use the id of an option.',
  notAMonth: () => 'is not a month. Write the year and the month, as in "2026-01".',
  notADate: () => 'is not a date written as YYYY-MM-DD',
  tooSmall: ({ min }) => `is too small. Make it at least ${min}.`,
  tooLarge: ({ max }) => `is too large. Make it at most ${max}.`,
  tooFew: () => 'is empty. Give it at least one entry.',
  tooMany: () => 'has too many entries. Use fewer.',
  beforeFirstList: ({ first }) => `is before the first list. Use ${first} or later.`,
  refused: ({ reason }) => `is refused by the tariff: ${reason?.en}`,
  noRunningPrices: () => 'cannot be priced. Add "charges" to the tariff.',
  noConnectionFee: () => 'cannot be priced. Add "connection" to the tariff.',
  noAdditionalFee: () => 'cannot be priced. Add "additionalConnection" to the tariff.',
}

const REQUEST_FIELD =
  /^(from|month|usage|inputs|previous|indexed|yearlyRise|own(Prices|Fees)(\..*)?)$/

function requestFault(issue: InputIssue): TariffIssue {
  const { field, index, previous, code } = issue
  const inputs = previous ? 'previous.' : 'inputs.'
  const within = REQUEST_FIELD.test(field) ? '' : inputs
  const path = `request.${within}${field}${index === undefined ? '' : `[${index}]`}`
  return { path, message: MENDS[code](issue) }
}

function workingOf(bill: Estimate['months'][number] | ConnectionFee): string {
  const sums = bill.lines.map(({ id, formula, sumResult }) => `${id} ${formula} = ${sumResult}`)
  return sums.join('; ')
}

function differences({ expected }: Example, result: Estimate | ConnectionFee): TariffIssue[] {
  const faults: TariffIssue[] = []
  const months = 'months' in result ? result.months : []
  const compare = (field: string, wanted: string | undefined, got: string, sums: string): void => {
    if (wanted === undefined || new Decimal(wanted).eq(got)) return
    const message = `is ${wanted}, but the tariff gives ${got}. Compare with the price list: ${sums}.`
    faults.push({ path: `expected.${field}`, message })
  }

  const [first] = 'months' in result ? result.months : [result]
  const sums = `${months.length > 1 ? 'in the first month, ' : ''}${first && workingOf(first)}`
  compare('net', expected.net, result.net, sums)
  compare('gross', expected.gross, result.gross, sums)
  const { monthlyGross } = expected
  if (monthlyGross && monthlyGross.length !== months.length) {
    const message = `has ${monthlyGross.length} figures for ${months.length} months. Give one for each month of "usage".`
    return [...faults, { path: 'expected.monthlyGross', message }]
  }
  months.forEach((month, index) => {
    compare(`monthlyGross[${index}]`, monthlyGross?.[index], month.gross, workingOf(month))
  })
  return faults
}

function run(tariff: Tariff, example: Example): TariffIssue[] {
  // Both calls check a request themselves, whatever its shape.
  const request: unknown = example.request
  try {
    const result =
      example.call === 'estimate'
        ? estimate(tariff, request as EstimateRequest)
        : connectionFee(tariff, request as ConnectionRequest)
    return differences(example, result)
  } catch (error) {
    if (error instanceof InputError) return error.issues.map(requestFault)
    if (!(error instanceof TariffError)) throw error
    return [{ path: 'request', message: `cannot be priced: ${error.message} Mend that formula.` }]
  }
}

export function exampleFaults(tariff: Tariff): TariffIssue[] {
  return (tariff.examples ?? []).flatMap((example, index) =>
    run(tariff, example).map(({ path, message }) => ({
      path: `examples[${index}].${path}`,
      message,
    })),
  )
}
