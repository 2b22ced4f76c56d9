import { type ReactNode, useId, useState } from 'react'
import { useWords } from '../../ui/context/language/words.ts'
import { describedBy, Frame } from '../../ui/kit/Frame.tsx'

export function CodeBox({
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
        translate="no"
        rows={4}
        readOnly
        value={code}
        aria-describedby={describedBy(id)}
        onFocus={({ target }) => target.select()}
      />
      <p className="buttons">
        <button type="button" className="primary" onClick={() => void copy()}>
          {t('editor.copy')}
          <span className="unseen">: {label}</span>
        </button>
        <span role="status">
          {outcome?.code === code && t(outcome.copied ? 'editor.copied' : 'editor.copyByHand')}
        </span>
      </p>
    </Frame>
  )
}
