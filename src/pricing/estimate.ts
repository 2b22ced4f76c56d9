import { Decimal } from '../common/decimal.ts'
import { addMonths, laterOf, type Month } from '../common/month.ts'
import { chargePricer } from './charge.ts'
import type { OwnPrices } from './dated-prices.ts'
import { InputError } from './errors.ts'
import { figure } from './formula/worked.ts'
import { readInputs, refusalsOf } from './inputs.ts'
import { amounts } from './money.ts'
import { feesPastList } from './past-list.ts'
import { prepare, type Prepared } from './prepared.ts'
import { type Inputs, type Numeric, type PriceOptions, RequestReader, UNDATED } from './request.ts'
import type { Amounts, Estimate, Notice } from './results.ts'
import type { Tariff } from './tariff/types.ts'
import { USAGE_UNITS } from './units.ts'
import { FIRST_VAT_MONTH } from './vat.ts'
import { addPriced, type PricedLine } from './work-charge.ts'
import { isFixed, possibleCharges } from './work-line.ts'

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
  /** @internal The share of each of the list's fixed fees that one flat pays. */
  feeShare?: string
  /** @internal Inputs that change within the months priced, oldest first. */
  laterInputs?: readonly { from: Month; inputs: Inputs }[]
  /** @internal Leaves out the fixed fees, and so may start before the tariff has any. */
  usageOnly?: boolean
}

function readOwnFees(
  { ownFees }: Partial<EstimateRequest>,
  prepared: Prepared,
  reader: RequestReader,
): OwnPrices[] {
  const records: OwnPrices[] = []
  for (const [id, own] of Object.entries(reader.record('ownFees', ownFees))) {
    const field = `ownFees.${id}`
    const charge = prepared.tariff.charges?.find((each) => each.id === id)
    if (!charge || !isFixed(charge, prepared)) reader.issues.push({ field, code: 'undeclared' })
    else if (own?.per !== 'month' && own?.per !== 'year')
      reader.issues.push({ field, code: 'notAnOption' })
    else {
      const { price, includesVat } = reader.ownPrice(field, own)
      records.push({ ...UNDATED, includesVat, fees: new Map([[id, { price, per: own.per }]]) })
    }
  }
  return records
}

interface PricedMonths {
  bills: { month: Month; net: Decimal; gross: Decimal; priced: PricedLine[] }[]
  whole: Amounts
  notices: Notice[]
}

function priceAlike(tariff: Tariff, given: EstimateRequest): PricedMonths {
  if (!tariff.charges) throw new InputError([{ field: 'usage', code: 'noRunningPrices' }])
  const prepared = prepare(tariff)
  const reader = new RequestReader()
  const request = { ...given }
  const from = reader.month(
    'from',
    request.from,
    request.usageOnly ? { firstMonth: FIRST_VAT_MONTH } : prepared,
  )
  const usage = reader.usage(request.usage)
  const { records, ...ageing } = reader.adjustments(request, prepared)
  const adjustments = {
    ...ageing,
    records: [...records, ...readOwnFees(request, prepared, reader)],
  }
  const inputsMonth = laterOf(from, prepared.firstMonth)
  const answers = readInputs(prepared, tariff, inputsMonth, reader.record('inputs', request.inputs))
  const setting = { prepared, answers, adjustments }
  const refusals = answers.issues.length > 0 ? [] : refusalsOf(tariff, setting, inputsMonth)
  const estimated = request.pastList ? feesPastList(refusals, prepared) : undefined
  const issues = [...reader.issues, ...answers.issues, ...(estimated ? [] : refusals)]
  if (issues.length > 0) throw new InputError(issues)

  const notices = new Map<string, Notice>()
  const onNotice = (notice: Notice): unknown => notices.set(`${notice.line} ${notice.code}`, notice)
  const charges = records.length > 0 ? possibleCharges(tariff) : tariff.charges
  const pricers = charges.flatMap((charge) => {
    if (!isFixed(charge, prepared)) return chargePricer(charge, setting, {}, onNotice)
    const terms = { share: request.feeShare, isPastList: estimated?.includes(charge) }
    return request.usageOnly ? [] : chargePricer(charge, setting, terms, onNotice)
  })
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

/** Each month takes the inputs that were in force in it. */
function priceMonths(tariff: Tariff, request: EstimateRequest): PricedMonths {
  const first = priceAlike(tariff, request)
  if (!request.laterInputs?.length) return first
  const later = request.laterInputs.map(({ from, inputs }) => ({
    from,
    ...priceAlike(tariff, { ...request, inputs: { ...request.inputs, ...inputs } }),
  }))
  const bills = first.bills.map(
    (bill, index) => later.findLast(({ from }) => from <= bill.month)?.bills[index] ?? bill,
  )
  const { net, gross } = addPriced(bills)
  return { bills, whole: amounts(net, gross), notices: first.notices }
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
