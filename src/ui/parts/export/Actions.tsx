import type { ReactNode } from 'react'
import type { Priced } from '../../../answers/cost.ts'
import { freeName, isCopy, MAX_KEPT } from '../../../scenario/scenario.ts'
import { useWords } from '../../context/language/words.ts'
import { Section } from '../../kit/Section.tsx'
import { useEntered, useScenarioForm } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { useTownName } from '../form/TownField.tsx'
import { DownloadCsv } from './DownloadCsv.tsx'
import { billRows } from './rows.ts'
import { ShareLink } from './ShareLink.tsx'

export function Actions({ costs }: { costs: readonly Priced[] }): ReactNode {
  const words = useWords()
  const { site, go, store } = useWorkspace()
  const town = useTownName()
  const form = useScenarioForm()
  const name = useEntered((scenario) => scenario.name)
  const csv = costs.length > 0 && (
    <DownloadCsv rows={() => billRows(costs, name || words.t('compare.current'), words)} />
  )

  /** Keeps this one first, so that the next building does not take its place. */
  function compare(): void {
    const { kept } = store.current().saved
    const isKept = kept.some((each) => isCopy(each, form.scenario()))
    if (!isKept && kept.length < MAX_KEPT)
      store.send({ type: 'kept', name: name.trim() || freeName(town, kept) })
    go('compare')
  }

  if (!site) return <div className="buttons actions">{csv}</div>
  return (
    <div className="actions">
      <Section title={words.t('actions.title')}>
        <ShareLink>
          {csv && (
            <button type="button" onClick={compare}>
              {words.t('actions.compare')}
            </button>
          )}
          <button type="button" onClick={() => print()}>
            {words.t('actions.print')}
          </button>
          {csv}
        </ShareLink>
      </Section>
    </div>
  )
}
