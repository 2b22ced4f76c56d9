import type { Month } from '../common/month.ts'
import { checkOption } from '../pricing/input-schemas.ts'
import type { Tariff } from '../pricing/tariff/types.ts'
import { pricesService } from '../scenario/choose-tariff.ts'
import { optionFor } from '../scenario/fields.ts'
import type { Answers, Scenario } from '../scenario/scenario.ts'
import { suits, type Tariffs } from '../tariffs/catalogue.ts'
import { costOf, isPriced, type Priced } from './cost.ts'

/** What another tariff can take over of the building; unset if it has no such kind of building. */
function borrowed(own: Priced, other: Tariff, scenario: Scenario): Answers | undefined {
  const answers: Answers = {}
  for (const { id, answer } of own.fields) {
    const input = other.inputs?.[id]
    if (!input || answer === '') continue
    const fitting =
      input.type === 'set' && Array.isArray(answer)
        ? answer.filter((option) => input.options.some((each) => each.id === option))
        : answer
    if (input.type === 'number' || !checkOption(fitting, input).fault) answers[id] = fitting
    else if (optionFor(input, scenario.home.building)) return undefined
  }
  return answers
}

/** The same building and usage at each utility that can price it, the cheapest first. */
export function atEachUtility(
  own: Priced,
  scenario: Scenario,
  tariffs: Tariffs,
  today: Month,
): Priced[] {
  const others = [...tariffs].flatMap(([key, tariff]) => {
    const comparable = pricesService(own.tariff.service)(tariff) && key !== own.key
    const taken = comparable && suits(tariff, scenario.home.building)
    const inputs = taken && borrowed(own, tariff, scenario)
    if (!inputs) return []
    const entries = scenario.tariffs[key]
    const entered = Object.entries(entries?.inputs ?? {}).filter(([, a]) => (a ?? '') !== '')
    const merged = { ...entries, inputs: { ...inputs, ...Object.fromEntries(entered) } }
    return [costOf({ ...scenario, tariffs: { [key]: merged } }, { key, tariff }, { today })]
  })
  return [own, ...others.filter(isPriced)].sort(
    (a, b) => Number(a.estimate.gross) - Number(b.estimate.gross),
  )
}
