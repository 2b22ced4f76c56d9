import { Decimal, sum } from '../../common/decimal.ts'
import { yearOf } from '../../common/month.ts'
import type { Spread } from '../../pricing/tariff/types.ts'
import { type Fuel, FUELS } from '../../tariffs/fuels.ts'
import { type Chosen, localKeys, type PricingContext } from '../cost/choose-tariff.ts'
import { priceConnection, type PricedFee } from '../cost/connection.ts'
import { type Cost, isPriced, type Priced } from '../cost/cost.ts'
import type { Demand } from '../cost/demand.ts'
import { followsUsage } from '../cost/fields.ts'
import { supplyCost } from '../cost/home-cost.ts'
import type { Unpriced } from '../cost/job.ts'
import { type ConnectionForm, resolveConnection } from '../cost/resolve-connection.ts'
import { joined, NO_SPREAD } from '../cost/uncertainty.ts'
import { isCompany } from '../facts.ts'
import type { Contract } from '../home.ts'
import { TAX_CREDIT, taxCredit } from './finance.ts'
import type { Terms } from './terms.ts'
import { isWaterBorne, type Way, WAYS } from './ways.ts'

export interface Outlay {
  amount: Decimal
  spread: Spread
  basis: 'quote' | 'guide' | 'staying'
  credit: Decimal
}

/** One way of heating for the home. Its spreads are in euros, at the likely need of heat. */
export interface HeatingOption {
  way: Way
  fuel?: Fuel
  cost: Priced
  /** With upkeep. */
  yearly: Decimal
  byPrice: Spread
  /** From the efficiency, or from the size that a basic fee goes by. */
  byFactor: Spread
  /** Euros a year that would double if the need did. */
  byNeed: number
  /** Of electricity. */
  kwh: number
  /** Unset until a quote gives it. */
  outlay?: Outlay
}

/** The connection fee in the town's own list. */
export interface ListedFee {
  form: ConnectionForm
  result: PricedFee | Unpriced
}

/** A home that has yet to join has no contract, so its flow and power follow its heat. */
function withoutContract(contract: Contract, { tariffs }: PricingContext): Contract {
  const inputs = Object.entries(contract.inputs).map(([key, answers = {}]) => {
    const kept = Object.entries(answers).filter(([id]) => {
      const input = tariffs.get(key)?.inputs?.[id]
      return !input || !followsUsage({ input })
    })
    return [key, Object.fromEntries(kept)] as const
  })
  return { ...contract, inputs: Object.fromEntries(inputs) }
}

/** The need is the same for every way, so its range is kept apart from theirs. */
function demandUnder(way: Way, present: Demand, terms: Terms, context: PricingContext): Demand {
  const likely = present.usage && { ...present.usage.value, guess: undefined }
  const usage = likely && { value: likely, low: likely, high: likely }
  if (way === present.way) return { ...present, usage }
  const contract = withoutContract(present.contract, context)
  // A rise that one seller has announced says nothing of another.
  const priceRecords = present.priceRecords.filter(({ type }) => type !== 'rise')
  return { ...present, way, usage, contract, priceRecords, quotedFactor: terms.offers[way]?.factor }
}

export function costUnder(
  way: Way,
  present: Demand,
  terms: Terms,
  context: PricingContext,
): Cost | undefined {
  return supplyCost(demandUnder(way, present, terms, context), context)
}

export function listedFee(
  present: Demand,
  terms: Terms,
  context: PricingContext,
): ListedFee | undefined {
  const list = localKeys(present.facts, 'heat')
    .map((key) => ({ key, tariff: context.tariffs.get(key) }))
    .find((each): each is Chosen => each.tariff?.connection !== undefined)
  if (!list || present.way === 'district' || terms.fee) return undefined
  const { form, task } = resolveConnection(demandUnder('district', present, terms, context), list)
  return { form, result: task.kind === 'ready' ? priceConnection(task.job) : task }
}

function outlayOf(
  way: Way,
  { way: present, facts, from }: Demand,
  terms: Terms,
  fee?: PricedFee,
): Outlay | undefined {
  const none = new Decimal(0)
  if (way === present) {
    return {
      amount: new Decimal(terms.renewal ?? 0),
      spread: NO_SPREAD,
      basis: 'staying',
      credit: none,
    }
  }
  const { investment, labour } = terms.offers[way] ?? {}
  const guide = way === 'district' || isCompany(facts) ? undefined : WAYS[way].guidePrice
  const equipment = investment ?? guide?.value
  if (equipment === undefined) return undefined

  const isCredited =
    investment &&
    labour &&
    !isCompany(facts) &&
    yearOf(from) >= TAX_CREDIT.firstYear &&
    yearOf(from) <= TAX_CREDIT.lastYear
  const credit = isCredited ? taxCredit(labour, terms.claimants, present === 'oil') : none
  const radiators = isWaterBorne(way) && !isWaterBorne(present) ? terms.radiators : undefined
  const connection = way === 'district' ? (terms.fee ?? fee?.estimate.gross) : undefined
  const amount = sum([equipment, radiators ?? '0', connection ?? '0']).minus(credit)
  if (!investment && guide) {
    const spread = { under: +guide.value - +guide.low, over: +guide.high - +guide.value }
    return { amount, spread, basis: 'guide', credit }
  }
  const spread = way === 'district' && fee ? joined([fee.uncertainty], 'gross') : NO_SPREAD
  return { amount, spread, basis: 'quote', credit }
}

export function optionOf(
  way: Way,
  cost: Priced,
  present: Demand,
  terms: Terms,
  listed?: ListedFee,
): HeatingOption {
  const { estimate, uncertainty, usage, request } = cost
  const fuel = way === 'district' ? undefined : WAYS[way].fuel
  const bought = Number(usage.total) / Number(request.inputs?.factor)
  // What was bought is known, whatever heat it made.
  const isKnown = present.usage?.value.boughtBy === way
  const fee = listed && isPriced(listed.result) ? listed.result : undefined
  return {
    way,
    fuel,
    cost,
    yearly: Decimal.add(estimate.gross, terms.offers[way]?.upkeep ?? 0),
    byPrice: uncertainty.gross.price,
    byFactor: isKnown ? NO_SPREAD : uncertainty.gross.usage,
    byNeed: isKnown ? 0 : Number(estimate.gross),
    kwh: fuel === 'electricity' ? bought / Number(FUELS.electricity.content) : 0,
    outlay: outlayOf(way, present, terms, fee),
  }
}
