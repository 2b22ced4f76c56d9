import type { ComparedHome } from './comparison.ts'
import { USAGE_UNITS } from '../../pricing/units.ts'
import { isFigure } from '../../home/entry.ts'
import { homeEntries } from '../../home/facts.ts'
import { decadeName, townName } from '../../ui/context/language/messages.ts'
import type { Words } from '../../ui/context/language/words.ts'
import { answerText } from '../../ui/parts/form/answer-text.ts'

/** What a home's total rests on, by name. */
function factsOf({ home, priced }: ComparedHome, words: Words<'compare'>): Map<string, string> {
  const { t, text, quantity } = words
  const { town, building, decade } = home.facts
  const { floorArea, people } = homeEntries(home.facts)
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
    for (const field of fields.filter(({ standIn, bounds }) => !standIn || bounds))
      facts.set(text(field.input.label), answerText(field, words))
    facts.set(
      t('fields.yearlyRise'),
      home.yearlyRise ? quantity(home.yearlyRise, '%') : t('compare:byIndex'),
    )
  }
  return facts
}

/** For each home, its own side of whatever the homes differ in. */
export function differences(columns: readonly ComparedHome[], words: Words<'compare'>): string[][] {
  const all = columns.map((column) => factsOf(column, words))
  return all.map((facts) =>
    [...facts]
      .filter(([name, value]) => all.some((other) => (other.get(name) ?? value) !== value))
      .map(([name, value]) => `${name}: ${value}`),
  )
}
