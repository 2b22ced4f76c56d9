import { Decimal } from '../../common/decimal.ts'
import { InputError, type InputIssue } from '../../pricing/errors.ts'
import { euros, toCents } from '../../pricing/money.ts'
import { type Numeric, RequestReader } from '../../pricing/request.ts'
import { builtInContext, type HomeRequest, requestedHome } from '../cost/estimate-home.ts'
import type { Range } from '../cost/total.ts'
import { compareWays } from './comparison.ts'
import { presentValue } from './finance.ts'
import { type HeatingEntries, OFFER_BOUNDS, type Offer, TERM_BOUNDS } from './terms.ts'
import { type Way, WAY_IDS } from './ways.ts'
import { type Likely, totalOver, weigh, yearlyOf } from './weigh.ts'

export interface HeatingRequest extends HomeRequest {
  /** 20 unless given. */
  years?: Numeric
  /** Real interest in per cent: 3 unless given. */
  interest?: Numeric
  offers?: Partial<Record<Way, Partial<Record<keyof Offer, Numeric>>>>
}

/** All amounts are with VAT. */
export interface HeatingChoice {
  heating: Way
  yearly: string
  yearlyRange: Range
  /** Unset where there is neither a quote nor a guide price, and so are the total and the payback. */
  investment?: string
  investmentBasis?: 'quote' | 'guide' | 'staying'
  /** The investment and the yearly cost at each year's end, discounted. */
  total?: string
  totalRange?: Range
  /** Unset where it would be over 40. */
  paybackYears?: string
  /** The greatest investment that would pay back within the years, if any would. */
  mostInvestment?: string
  /** In c/kWh: where this way and the present one cost the same. */
  breakEvenElectricity?: string
}

function entriesOf(request: Partial<HeatingRequest>, issues: InputIssue[]): HeatingEntries {
  const reader = new RequestReader()
  const term = (name: 'years' | 'interest'): string =>
    (request[name] ?? '') === '' ? '' : reader.number(name, request[name], TERM_BOUNDS[name])
  const offers = Object.entries(reader.record('offers', request.offers)).map(([way, raw]) => {
    if (!WAY_IDS.some((each) => each === way))
      reader.issues.push({ field: `offers.${way}`, code: 'undeclared' })
    const offer = reader.record(`offers.${way}`, raw)
    const figures = (Object.keys(OFFER_BOUNDS) as (keyof Offer)[])
      .filter((name) => (offer[name] ?? '') !== '')
      .map((name) => [
        name,
        reader.number(`offers.${way}.${name}`, offer[name], OFFER_BOUNDS[name]),
      ])
    return [way, Object.fromEntries(figures)]
  })
  const entries = {
    years: term('years'),
    interest: term('interest'),
    offers: Object.fromEntries(offers),
  }
  issues.push(...reader.issues)
  return entries as HeatingEntries
}

function cents(amount: Decimal | number): string {
  return euros(toCents(new Decimal(amount)))
}

function inCents({ low, high }: Likely): Range {
  return { low: cents(Math.max(0, low)), high: cents(high) }
}

/** The present way of heating against every other, as the page works it. */
export function compareHeating(request: HeatingRequest): { options: HeatingChoice[] } {
  const issues: InputIssue[] = []
  const heating = entriesOf({ ...request }, issues)
  const home = { ...requestedHome({ ...request }, issues), questions: { heating } }
  const { result } = compareWays(home, builtInContext(home), home.created)
  if (result.kind !== 'priced') {
    const problems = 'problems' in result ? result.problems : []
    throw new InputError(
      problems.map(({ name, label, ...fault }) => ({
        ...fault,
        field: name.startsWith('heating.') ? name.slice('heating.'.length) : 'heatUsage',
      })),
    )
  }
  const { present, scales } = result
  const options = result.options.map((option): HeatingChoice => {
    const { way, yearly, outlay } = option
    const total = totalOver(scales.years, option, scales)
    const weighing = option === present ? undefined : weigh(option, present, scales)
    const { payback, mostOutlay = 0, turnsAt } = weighing ?? {}
    return {
      heating: way,
      yearly: cents(yearly),
      yearlyRange: inCents(yearlyOf(option, scales)),
      ...(outlay &&
        total && {
          investment: cents(outlay.amount),
          investmentBasis: outlay.basis,
          total: cents(yearly.times(presentValue(scales.years, scales.rate)).plus(outlay.amount)),
          totalRange: inCents(total),
        }),
      ...(payback?.value !== undefined && { paybackYears: payback.value.toFixed(1) }),
      ...(mostOutlay > 0 && { mostInvestment: cents(mostOutlay) }),
      ...(turnsAt && { breakEvenElectricity: turnsAt.price.toFixed(1) }),
    }
  })
  return { options }
}
