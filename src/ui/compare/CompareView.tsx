import { memo, type ReactNode, useId } from 'react'
import { compare } from '../../answers/comparison.ts'
import { homeCost } from '../../answers/home-cost.ts'
import { MAX_KEPT, MAX_NAME, type Scenario } from '../../scenario/scenario.ts'
import { VatSwitch } from '../bill/Bill.tsx'
import { describedBy, Frame } from '../form/Frame.tsx'
import { useField } from '../form/use-field.ts'
import { useWords } from '../language/words.ts'
import { Section } from '../shell/Section.tsx'
import { useSettled } from '../shell/use-settled.ts'
import { type Site, useScenario, useWorkspace } from '../shell/workspace.ts'
import { ObstacleList } from '../total/ObstacleList.tsx'
import { History } from './History.tsx'
import { ScenarioCards } from './ScenarioCards.tsx'
import { SideBySide } from './SideBySide.tsx'

function KeepForm({ site }: { site: Site }): ReactNode {
  const { t } = useWords()
  const scenario = useScenario()
  const { change } = useField('name')
  const id = useId()
  const isFull = site.kept.length >= MAX_KEPT

  function keep(): void {
    const name = scenario.name.trim() || t('compare.numbered', { number: site.kept.length + 1 })
    site.setKept([...site.kept, { ...scenario, name }])
    change('')
  }

  return (
    <Frame id={id} label={t('compare.name')} hint={t(isFull ? 'compare.full' : 'compare.howTo')}>
      <div className="control wrap">
        <input
          id={id}
          type="text"
          className="words"
          maxLength={MAX_NAME}
          value={scenario.name}
          aria-describedby={describedBy(id)}
          onChange={({ target }) => change(target.value)}
        />
        <button type="button" className="primary" disabled={isFull} onClick={keep}>
          {t('compare.keep')}
        </button>
      </div>
    </Frame>
  )
}

const Charts = memo(function Charts({
  scenario,
  kept,
}: {
  scenario: Scenario
  kept: Scenario[]
}): ReactNode {
  const { tariffs, today } = useWorkspace()
  const columns = compare([scenario, ...kept], tariffs, today, scenario.withVat)
  return (
    <>
      {kept.length > 0 && <SideBySide columns={columns} />}
      <History costs={columns[0]?.priced ?? []} withVat={scenario.withVat} />
    </>
  )
})

/** What is entered now beside the scenarios that were kept, and beside earlier years. */
export default function CompareView(): ReactNode {
  const { t } = useWords()
  const { site, tariffs, today } = useWorkspace()
  const scenario = useScenario()
  const settled = useSettled(scenario, 200)
  if (!site) return null
  return (
    <div className="details wide-page">
      <KeepForm site={site} />
      <Section title={t('compare.scenarios')} aside={<VatSwitch />}>
        <ObstacleList of={homeCost(scenario, tariffs, today).costs} />
        <ScenarioCards
          site={site}
          columns={compare([scenario, ...site.kept], tariffs, today, scenario.withVat)}
        />
      </Section>
      <Charts scenario={settled} kept={site.kept} />
    </div>
  )
}
