import { memo, type ReactNode, useId, useMemo } from 'react'
import { compare, type Comparison } from '../../answers/comparison.ts'
import { MAX_KEPT, MAX_NAME } from '../../scenario/scenario.ts'
import { VatSwitch } from '../bill/Bill.tsx'
import { describedBy, Frame } from '../form/Frame.tsx'
import { useTownName } from '../form/TownField.tsx'
import { useField } from '../form/use-field.ts'
import { useWords } from '../language/words.ts'
import { Section } from '../shell/Section.tsx'
import { Unreachable } from '../shell/Unreachable.tsx'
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

  const town = useTownName()
  const isTaken = site.kept.some(({ name }) => name === town)

  function keep(): void {
    const name = scenario.name.trim() || (isTaken ? `${town} ${site.kept.length + 1}` : town)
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

interface Shown extends Comparison {
  withVat: boolean
}

const Charts = memo(function Charts({ columns, shared, leftOut, withVat }: Shown): ReactNode {
  return (
    <>
      {columns.length > 1 && shared.length > 0 && (
        <SideBySide columns={columns} only={leftOut[0] && shared[0]} />
      )}
      <History costs={columns[0]?.priced ?? []} withVat={withVat} />
    </>
  )
})

/** What is entered now beside the scenarios that were kept, and beside earlier years. */
export default function CompareView(): ReactNode {
  const { t } = useWords()
  const market = useWorkspace()
  const { site } = market
  const scenario = useScenario()
  const kept = site?.kept
  const comparison = useMemo((): Shown => {
    const { withVat } = scenario
    return { ...compare([scenario, ...(kept ?? [])], market, withVat), withVat }
  }, [scenario, kept, market])
  const { columns, shared, leftOut } = comparison
  const [only] = shared
  const settled = useSettled(comparison, 200)
  if (!site) return null
  return (
    <div className="details wide-page">
      <KeepForm site={site} />
      <Section title={t('compare.scenarios')} aside={<VatSwitch />}>
        <Unreachable keys={columns.flatMap(({ missing }) => missing)} />
        <ObstacleList of={columns[0]?.costs.map(({ result }) => result) ?? []} />
        {leftOut.length > 0 && <p className="doubt">{t(`compare.unlike.${only ?? 'none'}`)}</p>}
        <ScenarioCards site={site} columns={columns} only={leftOut[0] && only} />
      </Section>
      <Charts {...settled} />
    </div>
  )
}
