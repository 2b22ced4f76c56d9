import { addMonths, type Month, monthsBetween } from '../common/month.ts'
import { isFixed } from '../pricing/charge.ts'
import { estimate, type EstimateRequest } from '../pricing/estimate.ts'
import { prepare } from '../pricing/prepared.ts'
import { RISE_BOUNDS } from '../pricing/request.ts'
import type { Amounts, Estimate, Line } from '../pricing/results.ts'
import { vatRate } from '../pricing/vat.ts'
import type { Chosen } from '../scenario/choose-tariff.ts'
import { type Field, readFields } from '../scenario/fields.ts'
import { hasOwnPrices, type Listed, readOwnPrices } from '../scenario/own-prices.ts'
import { type Problem, readNumber } from '../scenario/problems.ts'
import { withPublication } from '../scenario/publication.ts'
import type { MeterMonths, Scenario } from '../scenario/scenario.ts'
import { type End, readUsage, type Usage } from '../scenario/usage.ts'
import { attempt, type Obstacles } from './attempt.ts'
import { quotesIn } from './quotes.ts'

/** What one tariff makes of a scenario: its form, and its bill or what stands in the way. */
export interface Cost extends Chosen, Obstacles {
  from: Month
  usage?: Usage
  /** Set when the months are a meter file's, priced as they were. */
  meter?: MeterMonths
  fields: Field[]
  /** Set while prices from the user's bill are still to be typed, which is no mistake. */
  awaitsPrices: boolean
  listed?: Listed
  request?: EstimateRequest
  estimate?: Estimate
  /** Set when the bill rests on a guess. */
  range?: { low: Amounts; high: Amounts }
}

export type Priced = Cost & Required<Pick<Cost, 'usage' | 'request' | 'estimate'>>

export function isPriced(cost: Cost): cost is Priced {
  return cost.estimate !== undefined
}

export function linesOf({ months }: Estimate): Line[] {
  return months.flatMap(({ lines }) => lines)
}

export function readRise(scenario: Scenario, problems: Problem[]): string | undefined {
  const field = { name: 'yearlyRise', label: 'yearlyRise' } as const
  return readNumber(problems, field, scenario.yearlyRise || '0', RISE_BOUNDS)
}

/** A file may reach further back than the tariff does. */
function since(first: Month, meter: MeterMonths): MeterMonths {
  const skipped = monthsBetween(meter.from, first)
  if (skipped <= 0 || skipped >= meter.usage.length) return meter
  return {
    from: addMonths(meter.from, skipped),
    usage: meter.usage.slice(skipped),
    incomplete: meter.incomplete.filter((month) => month >= first),
  }
}

export interface CostOptions {
  /** The first month, where the scenario leaves it open. */
  today: Month
  /** Prices a meter file's own months, if the scenario asks for that. */
  asMetered?: boolean
}

function costAt(end: End, scenario: Scenario, chosen: Chosen, options: CostOptions): Cost {
  const { key } = chosen
  const entries = scenario.tariffs[key]
  const tariff = withPublication(chosen.tariff, entries?.publication)
  const prepared = prepare(tariff)
  const part = scenario[tariff.service]
  const metered = options.asMetered && part.mode === 'meter' ? part.meter : null
  const meter = metered ? since(prepared.firstMonth, metered) : undefined
  const from = meter?.from ?? (scenario.from || options.today)

  const problems: Problem[] = []
  const usage = readUsage(scenario, tariff.service, from, end, problems)
  const yearlyRise = readRise(scenario, problems)
  const cost: Cost = { key, tariff, from, usage, meter, problems, fields: [], awaitsPrices: false }
  const month = from < prepared.firstMonth ? prepared.firstMonth : from
  const setting = { key, tariff, scenario, section: tariff, month, yearUsage: usage?.total, end }
  const read = attempt(cost, [], () => readFields(setting))
  if (!read) return cost
  cost.fields = read.fields
  for (const problem of read.problems) {
    const input = read.fields.find(({ name }) => name === problem.name)?.input
    const isPrice = input?.type === 'number' && input.includesVat
    if (isPrice && problem.code === 'missing') cost.awaitsPrices = true
    else if (!problems.some(({ name }) => name === problem.name)) problems.push(problem)
  }
  if (!usage || problems.length > 0 || cost.awaitsPrices) return cost

  const plain = { from, usage: meter?.usage ?? usage.months, inputs: read.inputs, yearlyRise }
  const asListed = attempt(cost, read.fields, () => estimate(tariff, plain))
  if (!asListed) return cost
  const lines = linesOf(asListed)
  const quotes = quotesIn(lines).filter((quote) => !prepared.inputs.has(quote.key))
  const listed: Listed = {
    name: `tariffs.${key}.own`,
    own: entries?.own ?? {},
    vatRate: vatRate(from),
    quotes,
    fees: (tariff.charges ?? []).filter(
      (charge) => isFixed(charge, prepared) && lines.some(({ id }) => id === charge.id),
    ),
  }
  if (quotes.length > 0) cost.listed = listed
  if (!hasOwnPrices(listed.own)) return { ...cost, request: plain, estimate: asListed }
  const request = { ...plain, ...readOwnPrices(tariff, listed, problems) }
  if (problems.length > 0) return cost
  const asOwn = attempt(cost, read.fields, () => estimate(tariff, request))
  return { ...cost, request, estimate: asOwn }
}

export function costOf(scenario: Scenario, chosen: Chosen, options: CostOptions): Cost {
  const cost = costAt('value', scenario, chosen, options)
  if (!isPriced(cost)) return cost
  const guessedUsage = cost.usage.guess !== undefined
  const derives = cost.fields.some(({ guess, standIn }) => guess ?? (standIn && guessedUsage))
  if (!derives && (!guessedUsage || cost.meter)) return cost
  const at = (end: End): Amounts => costAt(end, scenario, chosen, options).estimate ?? cost.estimate
  const [low, high] = [at('low'), at('high')]
  // A guess that the bill does not hang on, such as a power under a typed fee, leaves it exact.
  const moves = low.gross !== high.gross || (guessedUsage && !cost.meter)
  return moves ? { ...cost, range: { low, high } } : cost
}
