import type { ComparedScenario } from '../../../answers/comparison.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { isFigure } from '../../../scenario/entry.ts'
import { homeEntries } from '../../../scenario/home.ts'
import { decadeName, townName } from '../../context/language/messages.ts'
import type { Words } from '../../context/language/words.ts'
import { answerText } from '../../parts/form/answer-text.ts'

/** What a scenario's total rests on, by name. */
function factsOf(
  { scenario, priced }: ComparedScenario,
  words: Words<'compare'>,
): Map<string, string> {
  const { t, text, quantity } = words
  const { town, building, decade } = scenario.home
  const { floorArea, people } = homeEntries(scenario.home)
  const facts = new Map<string, string>([
    [t('fields.town'), townName(town, words)],
    [t('fields.building'), t(`buildings.${building}`)],
  ])
  if (priced.some(({ usage }) => usage.guess) && [floorArea, people].every(isFigure)) {
    facts.set(t('fields.floorArea'), quantity(floorArea, 'm²'))
    facts.set(t('fields.people'), quantity(people))
    facts.set(t('fields.decade'), decadeName(decade, words))
  }
  for (const { tariff, usage, fields } of priced) {
    facts.set(t(`usage.of.${tariff.service}`), quantity(usage.total, USAGE_UNITS[tariff.service]))
    // A figure that only repeats the usage tells nothing more.
    for (const field of fields.filter(({ standIn, ends }) => !standIn || ends))
      facts.set(text(field.input.label), answerText(field, words))
    facts.set(
      t('fields.yearlyRise'),
      scenario.yearlyRise ? quantity(scenario.yearlyRise, '%') : t('compare:byIndex'),
    )
  }
  return facts
}

/** For each scenario, its own side of whatever the scenarios differ in. */
export function differences(
  columns: readonly ComparedScenario[],
  words: Words<'compare'>,
): string[][] {
  const all = columns.map((column) => factsOf(column, words))
  return all.map((facts) =>
    [...facts]
      .filter(([name, value]) => all.some((other) => (other.get(name) ?? value) !== value))
      .map(([name, value]) => `${name}: ${value}`),
  )
}
