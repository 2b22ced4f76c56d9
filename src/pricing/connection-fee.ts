import { Decimal, ZERO } from '../common/decimal.ts'
import type { Month } from '../common/month.ts'
import { InputError, type InputIssue } from './errors.ts'
import { addPriced, priceWhole, workCharge } from './work-charge.ts'
import { figure } from './formula/worked.ts'
import { isBlank } from './input-checks.ts'
import { readInputs, type ReadInputs, refusalsOf } from './inputs.ts'
import { amounts, euros } from './money.ts'
import { prepare } from './prepared.ts'
import { type Inputs, type PriceOptions, RequestReader } from './request.ts'
import type { ConnectionFee } from './results.ts'
import type { Setting } from './scope.ts'
import type { ConnectionTerms, Tariff } from './tariff/types.ts'
import { vatRate } from './vat.ts'

export interface ConnectionRequest extends PriceOptions {
  month: Month
  inputs?: Inputs
  /** The inputs before a change, to ask for the additional fee. One left out is unchanged. */
  previous?: Inputs
}

function priceTerms(terms: ConnectionTerms, setting: Setting, month: Month): ConnectionFee {
  const rate = terms.vat === 'added' ? vatRate(month) : '0'
  const fees = terms.charges.flatMap((charge) => {
    const fee = workCharge(charge, setting, month)
    if (!fee) return []
    // A smaller connection earns no refund.
    if (setting.previous && fee.worked.value.isNegative()) fee.worked = figure(ZERO)
    return { ...priceWhole(charge.id, fee, 'once', rate), notices: fee.notices }
  })
  const { net, gross } = addPriced(fees)
  return {
    ...amounts(net, gross),
    notices: fees.flatMap(({ notices }) => notices),
    lines: fees.map(({ line }) => line()),
  }
}

/** The fee with the unknown figures at their lowest and at their highest. */
function rangeOf(
  terms: ConnectionTerms,
  setting: Setting & { answers: ReadInputs },
  month: Month,
): ConnectionFee['range'] {
  const { answers, prepared } = setting
  const unknown = [...answers.bounds].filter(([id]) => {
    const input = prepared.inputs.get(id)
    return input?.type === 'number' && input.rangeIfUnknown && !answers.given.has(id)
  })
  if (unknown.length === 0) return undefined
  const ends = (['min', 'max'] as const).map((end) => {
    const values = new Map(answers.values)
    for (const [id, bounds] of unknown) values.set(id, bounds[end])
    return priceTerms(terms, { ...setting, answers: { ...answers, values } }, month).gross
  })
  return { min: euros(Decimal.min(...ends)), max: euros(Decimal.max(...ends)) }
}

/** The fee for a new connection or, given `previous`, the additional fee for a change to one. */
export function connectionFee(tariff: Tariff, given: ConnectionRequest): ConnectionFee {
  const request = { ...given }
  if (!tariff.connection) throw new InputError([{ field: 'month', code: 'noConnectionFee' }])
  const terms = request.previous ? tariff.additionalConnection : tariff.connection
  if (!terms) throw new InputError([{ field: 'previous', code: 'noAdditionalFee' }])

  const prepared = prepare(tariff)
  const reader = new RequestReader()
  const month = reader.month('month', request.month, prepared)
  const adjustments = reader.adjustments(request, prepared)
  const inputs = reader.record('inputs', request.inputs)
  const answers = readInputs(prepared, terms, month, inputs)
  const faults: InputIssue[] = [...answers.issues]

  let previous: ReadInputs | undefined
  if (request.previous) {
    const changes = Object.fromEntries(
      Object.entries(reader.record('previous', request.previous)).filter(
        ([, value]) => !isBlank(value),
      ),
    )
    previous = readInputs(prepared, terms, month, { ...inputs, ...changes })
    for (const issue of previous.issues) {
      const inherited =
        !Object.hasOwn(changes, issue.field) &&
        answers.issues.some(({ field }) => field === issue.field)
      if (!inherited) faults.push({ ...issue, previous: true })
    }
  }

  const setting = { prepared, answers, previous, adjustments }
  if (faults.length === 0) faults.push(...refusalsOf(terms, setting, month))
  const issues = [...reader.issues, ...faults]
  if (issues.length > 0) throw new InputError(issues)

  const range = rangeOf(terms, setting, month)
  return { ...priceTerms(terms, setting, month), ...(range && { range }) }
}
