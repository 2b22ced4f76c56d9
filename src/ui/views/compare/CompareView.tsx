import { memo, type ReactNode, type SyntheticEvent, useMemo } from 'react'
import { compare, type Comparison } from '../../../answers/comparison.ts'
import { neededKeys } from '../../../scenario/choose-tariff.ts'
import { freeName, MAX_KEPT, MAX_NAME } from '../../../scenario/scenario.ts'
import { VatSwitch } from '../../parts/bill/Bill.tsx'
import { describedBy, Frame } from '../../kit/Frame.tsx'
import { useTownName } from '../../parts/form/TownField.tsx'
import { useField } from '../../context/use-field.ts'
import { useWords } from '../../context/language/words.ts'
import { Section } from '../../kit/Section.tsx'
import { WithTariffs } from '../../context/tariffs.tsx'
import { useSettled } from '../../kit/use-settled.ts'
import { useScenario } from '../../context/scenario-form.tsx'
import { useCurrent, useWorkspace } from '../../context/workspace.ts'
import { ObstacleList } from '../../parts/total/ObstacleList.tsx'
import { History } from './History.tsx'
import { ScenarioCards } from './ScenarioCards.tsx'
import { SideBySide } from './SideBySide.tsx'

function KeepForm(): ReactNode {
  const { t } = useWords('compare')
  const { store } = useWorkspace()
  const kept = useCurrent(({ saved }) => saved.kept)
  const { id, value, change } = useField('name')
  const isFull = kept.length >= MAX_KEPT

  const town = useTownName()

  function keep(event: SyntheticEvent): void {
    event.preventDefault()
    const name = value?.trim() || freeName(town, kept)
    store.send({ type: 'kept', name })
  }

  return (
    <form className="keep" onSubmit={keep}>
      <Frame id={id} label={t('compare:name')} hint={t(isFull ? 'compare:full' : 'compare:howTo')}>
        <div className="control wrap">
          <input
            id={id}
            type="text"
            className="words"
            maxLength={MAX_NAME}
            value={value ?? ''}
            aria-describedby={describedBy(id)}
            onChange={({ target }) => change(target.value)}
          />
          <button className="primary" disabled={isFull}>
            {t('compare:keep')}
          </button>
        </div>
      </Frame>
    </form>
  )
}

interface ShownComparison extends Comparison {
  withVat: boolean
}

const Charts = memo(function Charts({
  columns,
  shared,
  leftOut,
  withVat,
}: ShownComparison): ReactNode {
  const distinct = columns.filter(({ isCopy }) => !isCopy)
  return (
    <>
      {distinct.length > 1 && shared.length > 0 && (
        <SideBySide withVat={withVat} columns={distinct} only={leftOut[0] && shared[0]} />
      )}
      <History costs={columns[0]?.priced ?? []} withVat={withVat} />
    </>
  )
})

function Scenarios(): ReactNode {
  const { t } = useWords('compare')
  const market = useWorkspace()
  const scenario = useScenario()
  const kept = useCurrent(({ saved }) => saved.kept)
  const comparison = useMemo((): ShownComparison => {
    const { withVat } = scenario
    return { ...compare([scenario, ...kept], market, withVat), withVat }
  }, [scenario, kept, market])
  const { columns, shared, leftOut } = comparison
  const [only] = shared
  const settled = useSettled(comparison, 200)
  return (
    <div className="details wide-page">
      <KeepForm />
      <Section title={t('compare:scenarios')} aside={<VatSwitch />}>
        <ObstacleList of={columns[0]?.costs.map(({ result }) => result) ?? []} />
        {leftOut.length > 0 && <p className="doubt">{t(`compare:unlike.${only ?? 'none'}`)}</p>}
        <ScenarioCards columns={columns} only={leftOut[0] && only} />
      </Section>
      <Charts {...settled} />
    </div>
  )
}

/** What is entered now beside the scenarios that were kept, and beside earlier years. */
export default function CompareView(): ReactNode {
  const market = useWorkspace()
  const kept = useCurrent(({ saved }) => saved.kept)
  return (
    <WithTariffs alsoNeeded={kept.flatMap((scenario) => neededKeys(scenario, market))}>
      <Scenarios />
    </WithTariffs>
  )
}
