import { type ReactNode, useEffect, useId, useState } from 'react'

interface Props {
  title: string
  /** The text of the button that closes it. */
  cancel: string
  onClose(): void
  children(close: () => void): ReactNode
}

export function Dialog({ title, cancel, onClose, children }: Props): ReactNode {
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null)
  const titleId = useId()
  useEffect(() => dialog?.showModal(), [dialog])
  // Closing it natively gives the focus back to where it came from.
  const close = (): void => dialog?.close()
  return (
    <dialog ref={setDialog} aria-labelledby={titleId} onClose={onClose}>
      <div className="section-head">
        <h2 id={titleId}>{title}</h2>
        <button type="button" onClick={close}>
          {cancel}
        </button>
      </div>
      {children(close)}
    </dialog>
  )
}
