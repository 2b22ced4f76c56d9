import type { ReactNode } from 'react'
import type { Priced } from '../../../home/cost/cost.ts'
import { shownHome, shownHomes } from '../../../storage/state.ts'
import { homeName } from '../../context/language/record-texts.ts'
import { useWords } from '../../context/language/words.ts'
import { useCurrent, useWorkspace } from '../../context/workspace.ts'
import { Section } from '../../kit/Section.tsx'
import { DownloadCsv } from './DownloadCsv.tsx'
import { billRows } from './rows.ts'
import { ShareLink } from './ShareLink.tsx'

export function Actions({ costs }: { costs: readonly Priced[] }): ReactNode {
  const words = useWords()
  const { site } = useWorkspace()
  const name = useCurrent((state) => homeName(shownHome(state), shownHomes(state).homes, words))
  const csv = costs.length > 0 && (
    <DownloadCsv name={name} rows={() => billRows(costs, name, words)} />
  )
  if (!site) return <div className="buttons actions">{csv}</div>
  return (
    <div className="actions">
      <Section title={words.t('actions.title')}>
        <ShareLink>
          <button type="button" onClick={() => print()}>
            {words.t('actions.print')}
          </button>
          {csv}
        </ShareLink>
      </Section>
    </div>
  )
}
