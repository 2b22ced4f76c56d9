import { memo, type ReactNode, useId, useMemo } from 'react'
import { type Column, compare } from '../../answers/comparison.ts'
import { MAX_KEPT, MAX_NAME } from '../../scenario/scenario.ts'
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

interface Comparison {
  columns: readonly Column[]
  withVat: boolean
}

const Charts = memo(function Charts({ columns, withVat }: Comparison): ReactNode {
  return (
    <>
      {columns.length > 1 && <SideBySide columns={columns} />}
      <History costs={columns[0]?.priced ?? []} withVat={withVat} />
    </>
  )
})

/** What is entered now beside the scenarios that were kept, and beside earlier years. */
export default function CompareView(): ReactNode {
  const { t } = useWords()
  const { site, tariffs, today } = useWorkspace()
  const scenario = useScenario()
  const kept = site?.kept
  const comparison = useMemo((): Comparison => {
    const { withVat } = scenario
    return { columns: compare([scenario, ...(kept ?? [])], tariffs, today, withVat), withVat }
  }, [scenario, kept, tariffs, today])
  const { columns } = comparison
  const settled = useSettled(comparison, 200)
  if (!site) return null
  return (
    <div className="details wide-page">
      <KeepForm site={site} />
      <Section title={t('compare.scenarios')} aside={<VatSwitch />}>
        <ObstacleList of={columns[0]?.costs ?? []} />
        <ScenarioCards site={site} columns={columns} />
      </Section>
      <Charts {...settled} />
    </div>
  )
}
