import { Decimal, sum } from '../common/decimal.ts'
import { type Month, monthsFrom } from '../common/month.ts'
import { connectionFee } from '../pricing/connection-fee.ts'
import { PRICE_BOUNDS } from '../pricing/request.ts'
import { type Chosen, localKeys, type Market } from '../scenario/choose-tariff.ts'
import { type Demand, readDemand } from '../scenario/demand.ts'
import { type Field, followsUsage } from '../scenario/fields.ts'
import { ifPriced, type Unpriced } from '../scenario/job.ts'
import { distinct, type Problem, readNumber } from '../scenario/problems.ts'
import { resolveConnection } from '../scenario/resolve-connection.ts'
import { resolveDemand } from '../scenario/resolve-service.ts'
import type { Home, Scenario } from '../scenario/scenario.ts'
import type { End, Usage } from '../scenario/usage.ts'
import { factsOf, type Fuel, heatFrom } from '../usage/fuels.ts'
import type { Guess } from '../usage/guess.ts'
import { guessContract } from '../usage/power.ts'
import { HOT_WATER_SHARE, byClimate } from '../usage/spread.ts'
import { priceConnection, type PricedFee } from './connection.ts'
import { type Cost, costOf, isPriced, type Priced, problemsOf } from './cost.ts'
import { joined, NO_SPREAD, STRAY } from './doubt.ts'
import { type Payback, paybackOf, type Uncertain } from './payback.ts'
import { rounded, type Weighed } from './total.ts'
import { buildingOf, isCompany, stationOf } from '../scenario/home.ts'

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
  fields: Field[]
  /** The running cost's form and result. */
  cost?: Cost
  feeList?: Chosen
  /** Set, in place of an answer, when the tonnes of pellets can only be kilograms. */
  kilograms?: string
  result: JoiningAnswer | Unpriced
}

const MOST_TONNES = 200
const AMOUNT_BOUNDS = { min: '0.1', max: '10000000' }

function uncertain({ estimate, doubt }: Weighed): Uncertain {
  return { amount: new Decimal(estimate.gross), spread: joined([doubt], 'gross') }
}

/** A typed price is taken as it stands. A national mean may be as far off as an indexed price. */
function fuelCostOf(fuel: Fuel, amount: string, typedPrice: string | undefined): Uncertain {
  const { euros, price, swing } = factsOf(fuel)
  const at = (each: string): Decimal => Decimal.mul(amount, each).times(euros)
  const cost = at(typedPrice ?? price)
  const [under, over] = swing?.map((end) => at(end).minus(cost).abs()) ?? []
  const stray = cost.times(STRAY)
  const spread = { under: Number(under ?? stray), over: Number(over ?? stray) }
  return { amount: cost, spread: typedPrice ? NO_SPREAD : spread }
}

/** A year's heat that is known only as a guess, in its months. */
function spreadGuess(guess: Guess, home: Home, from: Month): Record<End, Usage> {
  const spread = byClimate(monthsFrom(from, 12), stationOf(home), HOT_WATER_SHARE)
  const at = (end: End): Usage => ({
    months: spread(guess[end]),
    total: guess[end],
    hotWaterShare: HOT_WATER_SHARE,
    guess,
  })
  return { value: at('value'), low: at('low'), high: at('high') }
}

/** A house that has yet to join has no contract, so its flow and power always follow its fuel. */
function withoutContract(scenario: Scenario, { tariffs }: Market): Scenario['tariffs'] {
  return Object.fromEntries(
    Object.entries(scenario.tariffs).map(([key, entries]) => {
      const inputs = Object.entries(entries?.inputs ?? {}).filter(([id]) => {
        const input = tariffs.get(key)?.inputs?.[id]
        return !input || !followsUsage({ input })
      })
      return [key, { ...entries, inputs: Object.fromEntries(inputs) }]
    }),
  )
}

/** Whether district heat pays against what the house burns now. */
export function joiningOf(scenario: Scenario, market: Market): Joining {
  const { fuel = 'oil', from, ...entries } = scenario.joining ?? {}
  const faults: Problem[] = []
  const read = (key: 'amount' | 'price', bounds: typeof AMOUNT_BOUNDS): string | undefined => {
    const entry = entries[fuel]?.[key]
    const field = { name: `joining.${fuel}.${key}`, label: `joining.${key}.${fuel}` } as const
    return entry ? readNumber(faults, field, entry, bounds) : undefined
  }
  const { town } = scenario.home
  const quote = (key: 'fee' | 'equipment'): string | undefined => {
    const entry = key === 'fee' ? entries.fees?.[town] : entries.equipment
    const name = key === 'fee' ? (`joining.fees.${town}` as const) : 'joining.equipment'
    return entry
      ? readNumber(faults, { name, label: `joining.${key}` }, entry, PRICE_BOUNDS)
      : undefined
  }
  const [amount, price] = [read('amount', AMOUNT_BOUNDS), read('price', PRICE_BOUNDS)]
  const quotes = { fee: quote('fee'), equipment: quote('equipment') }

  // Until the fuel is given, any amount serves to find the lists' fields.
  const heat = heatFrom(fuel, amount ?? '1')
  const base = readDemand(scenario, 'heat', market, { from: from || market.today })
  const usage = spreadGuess(heat, scenario.home, base.from)
  // Only a whole building can join, and the fuel is that building's.
  const home = { ...scenario.home, building: buildingOf(scenario.home) }
  const demand: Demand = { ...base, home, usage, usageProblems: [], correction: undefined }
  const tariffs = withoutContract(scenario, market)
  const choice = resolveDemand(demand, { ...scenario, home, tariffs }, market)
  const cost = choice && costOf(choice)

  const local = localKeys(scenario.home, 'heat').map((key) => ({
    key,
    tariff: market.tariffs.get(key),
  }))
  const feeList = local.find((each): each is Chosen => each.tariff?.connection !== undefined)
  const connection =
    feeList && !quotes.fee ? resolveConnection(demand, feeList, tariffs[feeList.key]) : undefined
  const task = connection?.task
  const fee = task?.kind === 'ready' ? priceConnection(task.job) : task
  const asked = [...(cost?.form.fields ?? []), ...(connection?.form.fields ?? [])]
  const known = {
    fuel,
    cost,
    feeList,
    fields: asked.filter(
      (field, index) =>
        !followsUsage(field) && asked.findIndex((f) => f.name === field.name) === index,
    ),
  }

  // A size that the list has no fee for leaves the fee to a quote, and is no fault of the user's.
  const outcomes = [cost?.result, fee?.kind === 'refused' ? undefined : fee].filter(
    (each) => !!each,
  )
  const problems = distinct([...faults, ...problemsOf(outcomes)])
  if (problems.length > 0) return { ...known, result: { kind: 'invalid', problems } }
  if (fuel === 'pellets' && Number(amount) > MOST_TONNES && !isCompany(home)) {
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
    isOdd: Number(heat.value) < 2 || (!isCompany(home) && Number(heat.value) > 150),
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
