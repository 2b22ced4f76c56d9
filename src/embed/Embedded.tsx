import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react'
import type { Chosen } from '../scenario/choose-tariff.ts'
import type { Words } from '../ui/language/words.ts'
import { Shell } from '../ui/shell/Shell.tsx'
import { presentMonth } from '../ui/shell/today.ts'
import { useScenarioForm } from '../ui/shell/use-scenario-form.ts'
import { ViewBody } from '../ui/shell/ViewBody.tsx'
import type { Host } from '../ui/shell/workspace.ts'
import type { Attributes } from './contract.ts'
import type { Found } from './fetch-tariff.ts'
import { type EmbedView, THEMES, viewsShown } from './options.ts'
import { withStartingValues } from './starting-values.ts'

interface Props extends Pick<Host, 'startReader' | 'onResult'> {
  attributes: Attributes
  words: Words
}

function themeOf({ theme }: Attributes): (typeof THEMES)[number] {
  return THEMES.find((each) => each === theme) ?? 'light'
}

function Calculator({
  attributes,
  words,
  chosen,
  startReader,
  onResult,
}: Props & { chosen: Chosen }): ReactNode {
  const { t } = words
  const opening = useMemo(() => withStartingValues(chosen, attributes), [chosen, attributes])
  const entries = useScenarioForm(opening.scenario)
  const applied = useRef(attributes)
  useEffect(() => {
    if (applied.current === attributes) return
    const earlier = { attributes: applied.current, scenario: entries.current() }
    applied.current = attributes
    entries.form.reset(withStartingValues(chosen, attributes, earlier).scenario)
  }, [attributes, chosen, entries])

  const views = viewsShown(chosen.tariff, attributes.views)
  const [picked, setPicked] = useState<EmbedView>()
  const shown = views.find((each) => each === picked) ?? views[0] ?? 'cost'
  const { service } = chosen.tariff
  const indexed = attributes.indexed !== undefined && attributes.indexed.trim() !== 'false'
  const host = useMemo(
    (): Host => ({
      today: presentMonth(),
      indexed,
      offered: [chosen.key],
      tariffs: new Map([[chosen.key, chosen.tariff]]),
      go: (view) => setPicked(view === 'outlook' || view === 'connection' ? view : 'cost'),
      startReader,
      onResult,
    }),
    [chosen, indexed, startReader, onResult],
  )

  return (
    <Shell host={host} words={words} entries={entries} view={service} theme={themeOf(attributes)}>
      <div className="embedded">
        {opening.ignored.length > 0 && (
          <p className="notice">{t('embed.ignored', { names: opening.ignored.join(', ') })}</p>
        )}
        {views.length > 1 && (
          <div className="tabs" role="group" aria-label={t('page.views')}>
            {views.map((each) => (
              <button
                key={each}
                type="button"
                aria-pressed={each === shown}
                onClick={() => setPicked(each)}
              >
                {t(`embed.views.${each}`)}
              </button>
            ))}
          </div>
        )}
        <ViewBody view={shown === 'cost' ? service : shown} />
      </div>
    </Shell>
  )
}

/** One utility's calculator, or why it cannot be shown. */
export function Embedded({
  found,
  onRetry,
  ...props
}: Props & { found: Found; onRetry(): void }): ReactNode {
  const { words, attributes, onResult } = props
  const failed = 'failure' in found
  useEffect(() => void (failed && onResult?.(undefined)), [failed, onResult])
  if (!failed) return <Calculator {...props} chosen={found.chosen} />
  return (
    <div className={`taksa ${themeOf(attributes)}`} lang={words.language}>
      <div className="embedded details" role="alert">
        <p>{words.t(`embed.${found.failure}`)}</p>
        {found.details?.map((detail, index) => (
          <p key={index} className="hint" lang="en">
            {detail}
          </p>
        ))}
        <p>
          <button type="button" onClick={onRetry}>
            {words.t('page.retry')}
          </button>
        </p>
      </div>
    </div>
  )
}
