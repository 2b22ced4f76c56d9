import { Component, type ReactNode, Suspense, useEffect } from 'react'
import { useWords } from '../language/words.ts'
import { useWorkspace } from './workspace.ts'

export function NotLoaded(): ReactNode {
  const { t } = useWords()
  const { site } = useWorkspace()
  useEffect(() => site?.reload(true), [site])
  return (
    <p className="notice">
      {t(site ? 'page.partFailed' : 'page.partFailedEmbedded')}{' '}
      {site && (
        <button type="button" className="link" onClick={() => site.reload(false)}>
          {t('page.retry')}
        </button>
      )}
    </p>
  )
}

interface Props {
  children: ReactNode
  /** Holds the space while the part loads. */
  placeholder?: ReactNode
}

class Boundary extends Component<Props, { failed: boolean }> {
  override state = { failed: false }

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true }
  }

  override render(): ReactNode {
    return this.state.failed ? <NotLoaded /> : this.props.children
  }
}

/** A part that loads on demand. If it fails to load or to draw, the rest of the page stands. */
export function Deferred({ children, placeholder }: Props): ReactNode {
  if (useWorkspace().openingOnly) return placeholder
  return (
    <Boundary>
      <Suspense fallback={placeholder}>{children}</Suspense>
    </Boundary>
  )
}
