import type { ReactNode } from 'react'
import type { Priced } from '../../../answers/cost.ts'
import { useWords } from '../../context/language/words.ts'
import { Section } from '../../kit/Section.tsx'
import { useScenario } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { DownloadCsv } from './DownloadCsv.tsx'
import { billRows } from './rows.ts'
import { ShareLink } from './ShareLink.tsx'

export function Actions({ costs }: { costs: readonly Priced[] }): ReactNode {
  const words = useWords()
  const { site, go } = useWorkspace()
  const { name } = useScenario()
  const csv = costs.length > 0 && (
    <DownloadCsv rows={() => billRows(costs, name || words.t('compare.current'), words)} />
  )
  if (!site) return <div className="buttons actions">{csv}</div>
  return (
    <div className="actions">
      <Section title={words.t('actions.title')}>
        <ShareLink>
          {csv && (
            <button type="button" onClick={() => go('compare')}>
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
