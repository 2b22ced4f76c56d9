import { type ReactNode, useId } from 'react'
import { useWords } from '../../../ui/context/language/words.ts'
import { describedBy, Frame } from '../../../ui/kit/Frame.tsx'
import { useCopy } from '../../../ui/kit/use-copy.ts'

export function CodeBox({
  label,
  hint,
  code,
}: {
  label: string
  hint: string
  code: string
}): ReactNode {
  const { t } = useWords('editor')
  const id = useId()
  const [last, copy] = useCopy()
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
        <button type="button" className="primary" onClick={() => copy(code)}>
          {t('editor:copy')}
          <span className="unseen">: {label}</span>
        </button>
        <span role="status">
          {last?.text === code && t(last.copied ? 'editor:copied' : 'editor:copyByHand')}
        </span>
      </p>
    </Frame>
  )
}
