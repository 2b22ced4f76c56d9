import type { ReactNode } from 'react'
import { homeEntries, isExample } from '../../../scenario/home.ts'
import { useWords } from '../../context/language/words.ts'
import { useEntered } from '../../context/scenario-form.tsx'
import { Fold } from '../../kit/Fold.tsx'
import { HomeQuestions } from './HomeFields.tsx'
import { useTownName } from './TownField.tsx'

/** The home that a view goes by, in a line that opens to its five questions. */
export function HomeSummary(): ReactNode {
  const { t } = useWords()
  const home = useEntered((scenario) => scenario.home)
  const town = useTownName()
  const { people } = homeEntries(home)
  const kind = t(`buildings.${home.building}`).toLowerCase()
  const title = t(isExample(home) ? 'summary.example' : 'summary.home', {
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
