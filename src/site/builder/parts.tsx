import { createElement, type ReactNode, useEffect, useId, useState } from 'react'
import type { Tariff } from '../../pricing/tariff/types.ts'
import { download } from '../../ui/kit/download.ts'
import { describedBy, Frame } from '../../ui/kit/Frame.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { NotLoaded } from '../../ui/context/Deferred.tsx'
import { type Embedding, filled } from './snippet.ts'
import { TextButton } from '../../ui/kit/controls.tsx'

interface TextProps {
  label: string
  hint?: string
  error?: string
  type?: 'text' | 'url' | 'color'
  value: string
  onChange(value: string): void
}

export function TextBox({
  label,
  hint,
  error,
  type = 'text',
  value,
  onChange,
}: TextProps): ReactNode {
  const id = useId()
  return (
    <Frame id={id} label={label} hint={hint} error={error}>
      <input
        id={id}
        type={type}
        className={type === 'color' ? undefined : 'words'}
        value={value}
        aria-invalid={error !== undefined}
        aria-describedby={describedBy(id)}
        onChange={({ target }) => onChange(target.value)}
      />
    </Frame>
  )
}

export function Snippet({
  label,
  hint,
  code,
}: {
  label: string
  hint: string
  code: string
}): ReactNode {
  const { t } = useWords()
  const id = useId()
  const [outcome, setOutcome] = useState<{ code: string; copied: boolean }>()
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code)
      setOutcome({ code, copied: true })
    } catch {
      setOutcome({ code, copied: false })
    }
  }
  return (
    <Frame id={id} label={label} hint={hint}>
      <textarea
        id={id}
        className="code"
        rows={4}
        readOnly
        value={code}
        aria-describedby={describedBy(id)}
        onFocus={({ target }) => target.select()}
      />
      <p className="buttons">
        <button type="button" onClick={() => void copy()}>
          {t('builder.copy')}
          <span className="unseen">: {label}</span>
        </button>
        <span role="status">
          {outcome?.code === code && t(outcome.copied ? 'builder.copied' : 'builder.copyByHand')}
        </span>
      </p>
    </Frame>
  )
}

/** A built-in list as a file that a utility can add its newer prices to. */
export function StartingFile({ tariff, base }: { tariff: Tariff; base: URL }): ReactNode {
  const { t } = useWords()
  function save(): void {
    const file = { $schema: new URL('tariff.schema.json', base).href, ...tariff }
    download(`${tariff.id}.json`, 'application/json', JSON.stringify(file, null, 2))
  }
  return (
    <p className="hint">
      {t('builder.newerPrices')} <TextButton onClick={save}>{t('builder.download')}</TextButton>
    </p>
  )
}

/** The real element, loaded the way that a host loads it. */
export function Preview({ embedding, base }: { embedding: Embedding; base: URL }): ReactNode {
  const [failed, setFailed] = useState(false)
  const [attempt, setAttempt] = useState(0)
  useEffect(() => {
    // A browser may remember that an address failed, so each new try has one of its own.
    const address = new URL(attempt > 0 ? `embed.js?try=${attempt}` : 'embed.js', base)
    import(/* @vite-ignore */ address.href).then(
      () => setFailed(false),
      () => setFailed(true),
    )
  }, [base, attempt])
  if (failed) return <NotLoaded onRetry={() => setAttempt(attempt + 1)} />
  const looks = filled(embedding.looks).map(([look, value]) => [`--taksa-${look}`, value])
  return createElement('taksa-estimator', {
    ...Object.fromEntries(filled(embedding.attributes)),
    style: Object.fromEntries(looks),
  })
}
