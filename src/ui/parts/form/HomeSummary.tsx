import type { ReactNode } from 'react'
import { homeEntries, isExample } from '../../../home/facts.ts'
import { useFacts } from '../../context/home.tsx'
import { useWords } from '../../context/language/words.ts'
import { Fold } from '../../kit/Fold.tsx'
import { HomeQuestions } from './HomeFields.tsx'
import { useTownName } from './TownField.tsx'

/** The home that a view goes by, in a line that opens to its five questions. */
export function HomeSummary(): ReactNode {
  const { t } = useWords()
  const facts = useFacts()
  const town = useTownName()
  const { people } = homeEntries(facts)
  const kind = t(`buildings.${facts.building}`).toLowerCase()
  const title = t(isExample(facts) ? 'summary.example' : 'summary.home', {
    town,
    kind,
    people: people.replace('?', ''),
  })
  return (
    <Fold title={title}>
      <HomeQuestions />
    </Fold>
  )
}
