import { type ReactNode, useId, useState } from 'react'
import type { Priced } from '../../answers/cost.ts'
import { useWords } from '../language/words.ts'
import { Section } from '../shell/Section.tsx'
import { type Site, useScenario, useWorkspace } from '../shell/workspace.ts'
import { DownloadCsv } from './DownloadCsv.tsx'
import { billRows } from './rows.ts'

function SiteActions({ site, children }: { site: Site; children: ReactNode }): ReactNode {
  const { t } = useWords()
  const { go } = useWorkspace()
  const scenario = useScenario()
  const id = useId()
  const [shared, setShared] = useState<{ of: string; copied: boolean }>()
  const link = shared && site.linkTo(scenario)

  async function share(): Promise<void> {
    const of = site.linkTo(scenario)
    setShared({ of, copied: false })
    try {
      await navigator.clipboard.writeText(of)
      setShared({ of, copied: true })
    } catch {
      // The field under the buttons holds the link for copying by hand.
    }
  }

  return (
    <>
      <div className="buttons">
        <button type="button" onClick={() => void share()}>
          {t('actions.link')}
        </button>
        {children && (
          <button type="button" onClick={() => go('compare')}>
            {t('actions.compare')}
          </button>
        )}
        <button type="button" onClick={() => print()}>
          {t('actions.print')}
        </button>
        {children}
      </div>
      <div aria-live="polite">
        {link && (
          <div className="field">
            <label htmlFor={id}>
              {t(shared.copied && shared.of === link ? 'actions.copied' : 'actions.copy')}
            </label>
            <input
              id={id}
              type="text"
              className="words"
              readOnly
              value={link}
              onFocus={({ target }) => target.select()}
            />
          </div>
        )}
      </div>
    </>
  )
}

export function Actions({ costs }: { costs: readonly Priced[] }): ReactNode {
  const words = useWords()
  const { site } = useWorkspace()
  const { name } = useScenario()
  const csv = costs.length > 0 && (
    <DownloadCsv rows={() => billRows(costs, name || words.t('compare.current'), words)} />
  )
  if (!site) return <div className="buttons actions">{csv}</div>
  return (
    <div className="actions">
      <Section title={words.t('actions.title')}>
        <SiteActions site={site}>{csv}</SiteActions>
      </Section>
    </div>
  )
}
