import { type ReactNode, useEffect, useMemo } from 'react'
import type { Month } from '../../common/month.ts'
import ConnectionView from '../../features/connection/ConnectionView.tsx'
import ServiceView from '../../features/cost/ServiceView.tsx'
import OutlookView from '../../features/outlook/OutlookView.tsx'
import { prepare } from '../../pricing/prepared.ts'
import { Dock } from '../../ui/app/Dock.tsx'
import { Shell } from '../../ui/app/Shell.tsx'
import { Deferred, NotLoaded } from '../../ui/context/Deferred.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { presentMonth } from '../../ui/context/today.ts'
import { type Host, useStore } from '../../ui/context/workspace.ts'
import type { Attributes } from '../../ui/embedding/contract.ts'
import { type EmbedView, THEMES, viewsShown } from '../../ui/embedding/options.ts'
import type { Found } from './fetch-tariff.ts'
import type { Running } from './memory.ts'

interface Props extends Pick<Host, 'startReader' | 'onResult'> {
  attributes: Attributes
  /** Set when the language asked for did not arrive. */
  lacksTexts: boolean
  onRetry(): void
}

function themeOf({ theme }: Attributes): (typeof THEMES)[number] {
  return THEMES.find((each) => each === theme) ?? 'light'
}

function Calculator(props: Props & Running): ReactNode {
  const { attributes, chosen, store, ignored, startReader, onResult } = props
  const { t } = useWords()
  const { service } = chosen.tariff
  const pageOf = (view: EmbedView): 'water' | 'heat' | 'outlook' | 'connection' =>
    view === 'cost' ? service : view
  const views = viewsShown(chosen.tariff, attributes.views)
  const page = useStore(store, (state) => state.page)
  const shown = views.find((each) => pageOf(each) === page) ?? views[0] ?? 'cost'
  const indexed = attributes.indexed !== undefined && attributes.indexed.trim() !== 'false'
  const host = useMemo(
    (): Host => ({
      // A list that has yet to begin is shown from its first month.
      today: [presentMonth(), prepare(chosen.tariff).firstMonth].sort()[1] as Month,
      indexed,
      offered: [chosen.key],
      tariffs: new Map([[chosen.key, chosen.tariff]]),
      store,
      startReader,
      onResult,
    }),
    [chosen, indexed, store, startReader, onResult],
  )

  return (
    <Shell host={host} theme={themeOf(attributes)}>
      <div className="embedded">
        {props.lacksTexts && <NotLoaded text={t('page.languageFailed')} onRetry={props.onRetry} />}
        {ignored.length > 0 && (
          <p className="notice">{t('embed.ignored', { names: ignored.join(', ') })}</p>
        )}
        {views.length > 1 && (
          <div className="tabs" role="group" aria-label={t('page.views')}>
            {views.map((each) => (
              <button
                key={each}
                type="button"
                aria-pressed={each === shown}
                onClick={() => store.send({ type: 'navigated', page: pageOf(each) })}
              >
                {t(`embed.views.${each}`)}
              </button>
            ))}
          </div>
        )}
        <Deferred key={shown}>
          {shown === 'cost' && <ServiceView service={service} />}
          {shown === 'outlook' && <OutlookView />}
          {shown === 'connection' && <ConnectionView />}
        </Deferred>
      </div>
      <Dock />
    </Shell>
  )
}

/** One utility's calculator, or why it cannot be shown. */
export function Embedded({
  started,
  ...props
}: Props & { started: Running | Extract<Found, { failure: string }> }): ReactNode {
  const { attributes, onResult, onRetry } = props
  const words = useWords()
  const failed = 'failure' in started
  useEffect(() => void (failed && onResult?.(undefined)), [failed, onResult])
  if (!failed) return <Calculator key={started.source} {...props} {...started} />
  return (
    <div className={`taksa ${themeOf(attributes)}`} lang={words.language}>
      <div className="embedded details" role="alert">
        <p>{words.t(`embed.${started.failure}`)}</p>
        {started.details?.map((detail, index) => (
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
