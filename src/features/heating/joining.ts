import { Decimal, sum } from '../../common/decimal.ts'
import { type Month, monthsFrom } from '../../common/month.ts'
import { type Chosen, localKeys, type PricingContext } from '../../home/cost/choose-tariff.ts'
import { priceConnection, type PricedFee } from '../../home/cost/connection.ts'
import { type Cost, isPriced, type Priced, problemsOf } from '../../home/cost/cost.ts'
import { type Demand, demandOf } from '../../home/cost/demand.ts'
import { type Field, followsUsage } from '../../home/cost/fields.ts'
import { supplyCost } from '../../home/cost/home-cost.ts'
import { ifPriced, type Unpriced } from '../../home/cost/job.ts'
import { resolveConnection } from '../../home/cost/resolve-connection.ts'
import { rounded, type UncertainSum } from '../../home/cost/total.ts'
import { joined, NO_SPREAD, STRAY } from '../../home/cost/uncertainty.ts'
import { buildingOf, isCompany, stationOf } from '../../home/facts.ts'
import type { Contract, Facts, Home } from '../../home/home.ts'
import { distinct, type Problem, readNumber } from '../../home/problems.ts'
import type { Guess } from '../../home/usage/guess.ts'
import { guessContract } from '../../home/usage/power.ts'
import type { Bound, Usage } from '../../home/usage/read-usage.ts'
import { byClimate, HOT_WATER_SHARE } from '../../home/usage/spread.ts'
import { connectionFee } from '../../pricing/connection-fee.ts'
import { PRICE_BOUNDS } from '../../pricing/request.ts'
import { factsOf, type Fuel, heatFrom } from './fuels.ts'
import { type Payback, paybackOf, type Uncertain } from './payback.ts'

export interface JoiningAnswer extends Payback {
  kind: 'priced'
  heat: Guess
  /** Set when no house uses so little or so much, as in a slip of the unit. */
  isOdd: boolean
  flow: string
  /** A year of the present fuel. */
  fuelCost: string
  running: Priced
  /** From the town's list, unless a quote takes its place. `printed` is before any indexing. */
  listFee?: PricedFee & { printed?: string }
  quotes: { fee?: string; equipment?: string }
  outlay: string
  /** What the outlay lacks until a quote gives it. */
  leftOut: ('fee' | 'equipment')[]
}

export interface Joining {
  fuel: Fuel
  /** What the town's lists ask that does not follow from the fuel, such as the length of pipe. */
  asked: (Chosen & { fields: Field[] })[]
  /** The running cost's form and result. */
  cost?: Cost
  feeList?: Chosen
  /** Set, in place of an answer, when the tonnes of pellets can only be kilograms. */
  kilograms?: string
  result: JoiningAnswer | Unpriced
}

const MOST_TONNES = 200
export const AMOUNT_BOUNDS = { min: '0.1', max: '10000000' }

function uncertain({ estimate, uncertainty }: UncertainSum): Uncertain {
  return { amount: new Decimal(estimate.gross), spread: joined([uncertainty], 'gross') }
}

/** A typed price is taken as it stands. A national mean may be as far off as an indexed price. */
function fuelCostOf(fuel: Fuel, amount: string, typedPrice: string | undefined): Uncertain {
  const { euros, price, swing } = factsOf(fuel)
  const at = (each: string): Decimal => Decimal.mul(amount, each).times(euros)
  const cost = at(typedPrice ?? price)
  const [under, over] = swing?.map((bound) => at(bound).minus(cost).abs()) ?? []
  const stray = cost.times(STRAY)
  const spread = { under: Number(under ?? stray), over: Number(over ?? stray) }
  return { amount: cost, spread: typedPrice ? NO_SPREAD : spread }
}

/** A year's heat that is known only as a guess, in its months. */
function spreadGuess(guess: Guess, facts: Facts, from: Month): Record<Bound, Usage> {
  const spread = byClimate(monthsFrom(from, 12), stationOf(facts), HOT_WATER_SHARE)
  const at = (bound: Bound): Usage => ({
    months: spread(guess[bound]),
    total: guess[bound],
    hotWaterShare: HOT_WATER_SHARE,
    guess,
  })
  return { value: at('value'), low: at('low'), high: at('high') }
}

/** A house that has yet to join has no contract, so its flow and power always follow its fuel. */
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

/** Each list with what it asks that does not follow from the fuel. No question is asked twice. */
function askedBy(forms: readonly (Chosen & { fields: readonly Field[] })[]): Joining['asked'] {
  const all = forms.flatMap(({ fields }) => fields)
  const isAsked = (field: Field): boolean =>
    !followsUsage(field) && all.find(({ name }) => name === field.name) === field
  return forms.map(({ key, tariff, fields }) => ({ key, tariff, fields: fields.filter(isAsked) }))
}

function atJoiningMonth(problem: Problem): Problem {
  return problem.name === 'home.from' ? { ...problem, name: 'joining.from' } : problem
}

/** Whether district heat pays against what the house burns now. */
export function joiningOf(home: Home, context: PricingContext): Joining {
  const { fuel = 'oil', from, ...entries } = home.questions.joining ?? {}
  const faults: Problem[] = []
  const read = (key: 'amount' | 'price', bounds: typeof AMOUNT_BOUNDS): string | undefined => {
    const entry = entries[fuel]?.[key]
    const field = { name: `joining.${fuel}.${key}`, label: `joining.${key}.${fuel}` } as const
    return entry ? readNumber(faults, field, entry, bounds) : undefined
  }
  const { town } = home.facts
  const quote = (key: 'fee' | 'equipment'): string | undefined => {
    const entry = key === 'fee' ? entries.fees?.[town] : entries.equipment
    const name = key === 'fee' ? (`joining.fees.${town}` as const) : 'joining.equipment'
    return entry
      ? readNumber(faults, { name, label: `joining.${key}` }, entry, PRICE_BOUNDS)
      : undefined
  }
  const amount = read('amount', AMOUNT_BOUNDS)
  const price = read('price', PRICE_BOUNDS)
  const quotes = { fee: quote('fee'), equipment: quote('equipment') }

  // Until the fuel is given, any amount serves to find the lists' fields.
  const heat = heatFrom(fuel, amount ?? '1')
  const base = demandOf(home, 'heat', context, from || home.sharedIn || context.today)
  const usage = spreadGuess(heat, home.facts, base.from)
  // Only a whole building can join, and the fuel is that building's. A flat's bill is not.
  const facts = { ...home.facts, building: buildingOf(home.facts) }
  const priceRecords = base.priceRecords.filter(
    ({ type }) => type !== 'bill' || facts.building === home.facts.building,
  )
  const contract = withoutContract(base.contract, context)
  const demand: Demand = { ...base, facts, contract, priceRecords, usage, usageProblems: [] }
  const cost = supplyCost(demand, context)

  const local = localKeys(facts, 'heat').map((key) => ({
    key,
    tariff: context.tariffs.get(key),
  }))
  const feeList = local.find((each): each is Chosen => each.tariff?.connection !== undefined)
  const connection = feeList && !quotes.fee ? resolveConnection(demand, feeList) : undefined
  const task = connection?.task
  const fee = task?.kind === 'ready' ? priceConnection(task.job) : task
  const asked = askedBy([cost?.form, connection?.form].filter((form) => !!form))
  const known = { fuel, cost, feeList, asked }

  // A size that the list has no fee for leaves the fee to a quote, and is no fault of the user's.
  const outcomes = [cost?.result, fee?.kind === 'refused' ? undefined : fee].filter(
    (each) => !!each,
  )
  const problems = distinct([...faults, ...problemsOf(outcomes).map(atJoiningMonth)])
  if (problems.length > 0) return { ...known, result: { kind: 'invalid', problems } }
  if (fuel === 'pellets' && Number(amount) > MOST_TONNES && !isCompany(facts)) {
    return { ...known, kilograms: amount, result: { kind: 'incomplete' } }
  }
  if (!amount || !cost) return { ...known, result: { kind: 'incomplete' } }
  if (!isPriced(cost.result)) return { ...known, result: cost.result }

  const listFee = fee && isPriced(fee) ? fee : undefined
  const printed =
    task?.kind === 'ready'
      ? ifPriced(() =>
          connectionFee(task.job.tariff, {
            ...task.job.request,
            indexed: false,
            records: [],
            yearlyRise: undefined,
          }),
        )
      : undefined
  const listed = listFee ? uncertain(listFee) : { amount: new Decimal(0), spread: NO_SPREAD }
  const outlay = {
    ...listed,
    amount: sum([listed.amount, quotes.fee ?? '0', quotes.equipment ?? '0']),
  }
  const staying = fuelCostOf(fuel, amount, price)
  const result: JoiningAnswer = {
    kind: 'priced',
    heat,
    isOdd: Number(heat.value) < 2 || (!isCompany(facts) && Number(heat.value) > 150),
    flow: guessContract(heat.value, 'flow').value,
    fuelCost: rounded(staying.amount),
    running: cost.result,
    listFee: listFee && { ...listFee, printed: printed?.gross },
    quotes,
    outlay: rounded(outlay.amount),
    leftOut: (['fee', 'equipment'] as const).filter(
      (key) => !quotes[key] && !(key === 'fee' && listFee),
    ),
    ...paybackOf(outlay, staying, uncertain(cost.result)),
  }
  return { ...known, result }
}
