import { Decimal } from '../common/decimal.ts'
import { addMonths, type Month } from '../common/month.ts'
import { chargePricer, isFixed, type OwnFee } from './charge.ts'
import { InputError } from './errors.ts'
import { figure } from './formula/worked.ts'
import { readInputs, refusalsOf } from './inputs.ts'
import { amounts } from './money.ts'
import { feesPastList } from './past-list.ts'
import { prepare, type Prepared } from './prepared.ts'
import { type Inputs, type Numeric, type PriceOptions, RequestReader } from './request.ts'
import type { Amounts, Estimate, Notice } from './results.ts'
import type { Tariff } from './tariff/types.ts'
import { USAGE_UNITS } from './units.ts'
import { addPriced, type PricedLine } from './work-charge.ts'

export interface EstimateRequest extends PriceOptions {
  from: Month
  /** One figure a month, 1 to 120 of them: m³ of water or MWh of heat. */
  usage: readonly Numeric[]
  inputs?: Inputs
  /** Whole fixed fees from the user's bill, by the id of the line. */
  ownFees?: Readonly<
    Record<string, { price: Numeric; per: 'month' | 'year'; includesVat: Numeric }>
  >
  /** Estimates a fixed fee for a size past the list's last band, where it would be refused. */
  pastList?: boolean
}

function readOwnFees(
  { ownFees }: Partial<EstimateRequest>,
  prepared: Prepared,
  reader: RequestReader,
): Map<string, OwnFee> {
  const fees = new Map<string, OwnFee>()
  for (const [id, own] of Object.entries(reader.record('ownFees', ownFees))) {
    const field = `ownFees.${id}`
    const charge = prepared.tariff.charges?.find((each) => each.id === id)
    if (!charge || !isFixed(charge, prepared)) reader.issues.push({ field, code: 'undeclared' })
    else if (own?.per !== 'month' && own?.per !== 'year')
      reader.issues.push({ field, code: 'notAnOption' })
    else fees.set(id, { ...reader.ownPrice(field, own), per: own.per })
  }
  return fees
}

interface PricedMonths {
  bills: { month: Month; net: Decimal; gross: Decimal; priced: PricedLine[] }[]
  whole: Amounts
  notices: Notice[]
}

function priceMonths(tariff: Tariff, given: EstimateRequest): PricedMonths {
  if (!tariff.charges) throw new InputError([{ field: 'usage', code: 'noRunningPrices' }])
  const prepared = prepare(tariff)
  const reader = new RequestReader()
  const request = { ...given }
  const from = reader.month('from', request.from, prepared)
  const usage = reader.usage(request.usage)
  const adjustments = reader.adjustments(request, prepared)
  const ownFees = readOwnFees(request, prepared, reader)
  const answers = readInputs(prepared, tariff, from, reader.record('inputs', request.inputs))
  const setting = { prepared, answers, adjustments }
  const refusals = answers.issues.length > 0 ? [] : refusalsOf(tariff, setting, from)
  const estimated = request.pastList ? feesPastList(refusals, prepared) : undefined
  const issues = [...reader.issues, ...answers.issues, ...(estimated ? [] : refusals)]
  if (issues.length > 0) throw new InputError(issues)

  const notices = new Map<string, Notice>()
  const pricers = tariff.charges.map((charge) =>
    chargePricer(charge, setting, {
      own: ownFees.get(charge.id),
      isPastList: estimated?.includes(charge),
      onNotice: (notice) => notices.set(`${notice.line} ${notice.code}`, notice),
    }),
  )
  const unit = USAGE_UNITS[tariff.service]
  const bills = usage.map((value, index) => {
    const month = addMonths(from, index)
    const quantity = figure(new Decimal(value), { value, unit })
    const priced = pricers.map((price) => price(month, quantity)).filter((each) => !!each)
    const { net, gross } = addPriced(priced)
    return { month, net, gross, priced }
  })
  const { net, gross } = addPriced(bills)
  return { bills, whole: amounts(net, gross), notices: [...notices.values()] }
}

/** Prices a run of months, each with its own prices and its own VAT. */
export function estimate(tariff: Tariff, request: EstimateRequest): Estimate {
  const { bills, whole, notices } = priceMonths(tariff, request)
  const months = bills.map(({ month, net, gross, priced }) => ({
    month,
    ...amounts(net, gross),
    lines: priced.map(({ line }) => line()),
  }))
  return { ...whole, notices, months }
}

/** The same totals, without the lines and their working. */
export function estimateTotal(tariff: Tariff, request: EstimateRequest): Amounts {
  return priceMonths(tariff, request).whole
}
