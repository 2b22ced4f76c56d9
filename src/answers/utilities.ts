import { isFixed } from '../pricing/charge.ts'
import { checkOption } from '../pricing/input-checks.ts'
import { prepare } from '../pricing/prepared.ts'
import type { Building, Input, Tariff } from '../pricing/tariff/types.ts'
import { type Market, pricesService } from '../scenario/choose-tariff.ts'
import { readDemand } from '../scenario/demand.ts'
import { optionFor } from '../scenario/fields.ts'
import { buildingOf } from '../scenario/home.ts'
import { resolveCost } from '../scenario/resolve-cost.ts'
import type { Answer, Answers, Scenario } from '../scenario/scenario.ts'
import { isTypical, suits } from '../tariffs/catalogue.ts'
import { costOf, isPriced, linesOf, type Priced } from './cost.ts'

/** An answer in another tariff's terms. Of sizes, such as a meter's, the nearest stands in. */
function translated(answer: Answer, input: Input): Answer {
  if (input.type !== 'set' && input.type !== 'choice') return answer
  const ids = input.options.map(({ id }) => id)
  if (Array.isArray(answer)) return answer.filter((option) => ids.includes(option))
  const distance = (id: string): number => Math.abs(Number(id) - Number(answer))
  const least = Math.min(...ids.map(distance))
  return ids.findLast((id) => distance(id) === least) ?? answer
}

/** What another tariff can take over of the building; unset if it has no such kind of building. */
function borrowed(current: Priced, other: Tariff, building: Building): Answers | undefined {
  const answers: Answers = {}
  for (const { id, answer, input: asked } of current.fields) {
    const input = other.inputs?.[id]
    // A home that buys all that its own utility sells would do so at the other too.
    const takesAll = asked.type === 'set' && asked.options.length === (answer as string[]).length
    if (!input || answer === '' || takesAll) continue
    const fitting = translated(answer, input)
    if (input.type === 'number' || !checkOption(fitting, input).fault) answers[id] = fitting
    else if (optionFor(input, building)) return undefined
  }
  return answers
}

/** A home with its own well cannot be compared with a list that always bills for water. */
function billsMore(other: Priced, current: Priced): boolean {
  const bills = (cost: Priced, id: string): boolean =>
    linesOf(cost.estimate).some((line) => line.id === id)
  return (current.tariff.charges ?? []).some(
    (charge) =>
      !isFixed(charge, prepare(current.tariff)) &&
      !bills(current, charge.id) &&
      bills(other, charge.id),
  )
}

/** The same building and usage at each utility that can price it, the cheapest first. */
export function atEachUtility(current: Priced, scenario: Scenario, market: Market): Priced[] {
  const { service } = current.tariff
  const demand = { ...readDemand(scenario, service, market), correction: undefined }
  const building = buildingOf(scenario.home)
  const others = [...market.tariffs].flatMap(([key, tariff]) => {
    const comparable = pricesService(service)(tariff) && key !== current.key && !isTypical(key)
    const inputs = comparable && suits(tariff, building) && borrowed(current, tariff, building)
    if (!inputs) return []
    const entries = scenario.tariffs[key]
    const entered = Object.entries(entries?.inputs ?? {}).filter(([, a]) => (a ?? '') !== '')
    const merged = { ...entries, inputs: { ...inputs, ...Object.fromEntries(entered) } }
    return [costOf(resolveCost(demand, { key, tariff }, merged)).result]
  })
  const alike = others.filter(isPriced).filter((other) => !billsMore(other, current))
  return [current, ...alike].sort((a, b) => Number(a.estimate.gross) - Number(b.estimate.gross))
}
