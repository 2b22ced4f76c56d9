import type { Month } from '../../common/month.ts'
import { FUEL_IDS, FUELS } from '../../tariffs/fuels.ts'
import type { PricingContext } from '../cost/choose-tariff.ts'
import { type Cost, isPriced, problemsOf } from '../cost/cost.ts'
import { demandOf } from '../cost/demand.ts'
import type { Unpriced } from '../cost/job.ts'
import { isCompany } from '../facts.ts'
import type { Facts, Home } from '../home.ts'
import { isOddPrice } from '../prices/price-slips.ts'
import { distinct, type Problem } from '../problems.ts'
import { isOddHeat } from '../slips.ts'
import { typedFuelPrice } from './bought.ts'
import { costUnder, type HeatingOption, type ListedFee, listedFee, optionOf } from './options.ts'
import { readTerms, type Terms } from './terms.ts'
import { isWaterBorne, type Way, WAY_IDS, wayOf } from './ways.ts'
import { type Scales, totalOver, weigh, type Weighing } from './weigh.ts'

/** Two ways, the likely cheaper first. */
export interface HeatingVerdict extends Weighing {
  cheaper: HeatingOption
  dearer: HeatingOption
  isTooClose: boolean
}

export interface ComparedWays {
  kind: 'priced'
  present: HeatingOption
  /** The present way first. */
  options: HeatingOption[]
  terms: Terms
  scales: Scales
  /** Staying against the best of the quotes, or with none of the guide prices. */
  verdict?: HeatingVerdict
  /** The two best quotes against each other. */
  betweenQuotes?: HeatingVerdict
  /** Set, in place of any verdict, when an entry is more likely a slip. */
  oddEntry?: 'price' | 'use'
}

export interface HeatingComparison {
  district?: Cost
  fee?: ListedFee
  result: ComparedWays | Unpriced
}

function verdictOf(one: HeatingOption, other: HeatingOption, scales: Scales): HeatingVerdict {
  const isCheaper = (weigh(one, other, scales).gain?.value ?? 0) > 0
  const [cheaper, dearer] = isCheaper ? [one, other] : [other, one]
  const weighing = weigh(cheaper, dearer, scales)
  return { ...weighing, cheaper, dearer, isTooClose: (weighing.gain?.low ?? 0) <= 0 }
}

function oddEntryIn(
  home: Home,
  from: Month,
  options: readonly HeatingOption[],
): ComparedWays['oddEntry'] {
  const usage = options[0]?.cost.usage.total ?? '0'
  if (!Number(usage) || isOddHeat(home.facts, usage)) return 'use'
  const hasOddFuel = FUEL_IDS.some((fuel) =>
    isOddPrice(typedFuelPrice(home.heat, home.facts, fuel, from), '', FUELS[fuel].price),
  )
  const district = options.find(({ way }) => way === 'district')?.cost.estimate
  const energy = district?.months.flatMap(({ lines }) => lines).filter(({ id }) => id === 'energy')
  return hasOddFuel || energy?.some(({ unitPrice }) => isOddPrice(unitPrice, '€/MWh'))
    ? 'price'
    : undefined
}

/** An air-to-air pump goes beside a house's electric heating, and nobody takes one away to save. */
export function otherWays(facts: Facts): Way[] {
  const present = wayOf(facts)
  const isOffered = (way: Way): boolean =>
    way === 'airToAir'
      ? present === 'electric' && !isCompany(facts)
      : way !== 'electric' || present !== 'airToAir'
  return WAY_IDS.filter((way) => way !== present && isOffered(way))
}

/** Every way of heating against the present one, all at the prices of the twelve months from `from`. */
export function compareWays(home: Home, context: PricingContext, from: Month): HeatingComparison {
  const faults: Problem[] = []
  const terms = readTerms(home.questions.heating ?? {}, home.facts.town, faults)
  const demand = demandOf(home, 'heat', context, from)
  const ways = [demand.way, ...otherWays(home.facts)]
  const costs = ways.map((way) => costUnder(way, demand, terms, context))
  const fee = listedFee(demand, terms, context)
  const known = { fee, district: costs[ways.indexOf('district')] }

  // A size that a list has no price for leaves that way or fee out, and is no fault of the user's.
  const outcomes = [...costs.map((cost) => cost?.result), fee?.result].filter((each) => !!each)
  const blamed = outcomes.filter(({ kind }, index) => index === 0 || kind !== 'refused')
  const problems = distinct([...faults, ...problemsOf(blamed)])
  if (problems.length > 0) return { ...known, result: { kind: 'invalid', problems } }
  const options = ways.flatMap((way, index) => {
    const result = costs[index]?.result
    return result && isPriced(result) ? optionOf(way, result, demand, terms, fee) : []
  })
  const [present, ...others] = options
  if (present?.way !== demand.way || !demand.usage)
    return { ...known, result: { kind: 'incomplete' } }

  const { value, low, high } = demand.usage
  const share = (bound: typeof low): number => Math.abs(+bound.total / +value.total - 1) || 0
  const scales = { ...terms, need: { under: share(low), over: share(high) } }
  const total = (option: HeatingOption): number =>
    totalOver(terms.years, option, scales)?.value ?? 0
  const ranked = others.filter(({ outlay }) => outlay).sort((a, b) => total(a) - total(b))
  const [best, second] = ranked.filter(({ outlay }) => outlay?.basis === 'quote')
  // A guide price that lacks its radiators would lead only by what it leaves out.
  const isWhole = ({ way }: HeatingOption): boolean =>
    !isWaterBorne(way) || isWaterBorne(present.way) || !!terms.radiators
  const rival = best ?? ranked.find(isWhole) ?? ranked[0]
  const oddEntry = oddEntryIn(home, from, options)
  const verdicts = {
    verdict: rival && verdictOf(rival, present, scales),
    betweenQuotes: best && second && verdictOf(best, second, scales),
  }
  return {
    ...known,
    result: {
      kind: 'priced',
      present,
      options,
      terms,
      scales,
      ...(oddEntry ? { oddEntry } : verdicts),
    },
  }
}
