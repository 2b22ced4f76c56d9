import { pricesService, type PricingContext } from '../../home/cost/choose-tariff.ts'
import { costOf, isPriced, linesOf, type Priced } from '../../home/cost/cost.ts'
import { atAnotherUtility, demandOf } from '../../home/cost/demand.ts'
import { optionFor } from '../../home/cost/fields.ts'
import { resolveCost } from '../../home/cost/resolve-cost.ts'
import { buildingOf } from '../../home/facts.ts'
import type { Answer, Answers, Home } from '../../home/home.ts'
import { checkOption } from '../../pricing/input-checks.ts'
import { prepare } from '../../pricing/prepared.ts'
import type { Building, Input, Tariff } from '../../pricing/tariff/types.ts'
import { isFixed } from '../../pricing/work-line.ts'
import { isTypical, suits } from '../../tariffs/catalogue.ts'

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
export function atEachUtility(current: Priced, home: Home, context: PricingContext): Priced[] {
  const { service } = current.tariff
  const demand = atAnotherUtility(demandOf(home, service, context))
  const building = buildingOf(home.facts)
  const others = [...context.tariffs].flatMap(([key, tariff]) => {
    const comparable = pricesService(service)(tariff) && key !== current.key && !isTypical(key)
    const inputs = comparable && suits(tariff, building) && borrowed(current, tariff, building)
    if (!inputs) return []
    const entered = Object.entries(demand.contract.inputs[key] ?? {}).filter(
      ([, a]) => (a ?? '') !== '',
    )
    const contract = {
      ...demand.contract,
      inputs: { [key]: { ...inputs, ...Object.fromEntries(entered) } },
    }
    return [costOf(resolveCost({ ...demand, contract }, { key, tariff })).result]
  })
  const alike = others.filter(isPriced).filter((other) => !billsMore(other, current))
  return [current, ...alike].sort((a, b) => Number(a.estimate.gross) - Number(b.estimate.gross))
}
