import { Component, type ReactNode, Suspense, useEffect } from 'react'
import { TextButton } from '../kit/controls.tsx'
import { useWords } from './language/words.ts'
import { AttemptContext } from './on-demand.tsx'
import { useWorkspace } from './workspace.ts'

export function Loading(): ReactNode {
  return <p className="hint">{useWords().t('page.loading')}</p>
}

export function NotLoaded({ text, onRetry }: { text?: string; onRetry(): void }): ReactNode {
  const { t } = useWords()
  const { site } = useWorkspace()
  useEffect(() => site?.reloadIfRedeployed(), [site])
  return (
    <p className="notice" role="alert">
      {text ?? t('page.partFailed')} <TextButton onClick={onRetry}>{t('page.retry')}</TextButton>
    </p>
  )
}

interface Props {
  children: ReactNode
  /** Holds the space while the part loads. */
  placeholder?: ReactNode
}

class Boundary extends Component<Props, { failed: boolean; attempt: object }> {
  override state = { failed: false, attempt: {} }

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true }
  }

  override render(): ReactNode {
    const { children, placeholder } = this.props
    if (this.state.failed) {
      return <NotLoaded onRetry={() => this.setState({ failed: false, attempt: {} })} />
    }
    return (
      <AttemptContext value={this.state.attempt}>
        <Suspense fallback={placeholder}>{children}</Suspense>
      </AttemptContext>
    )
  }
}

/** A part that loads on demand. If it fails to load or to draw, the rest of the page stands. */
export function Deferred(props: Props): ReactNode {
  return useWorkspace().openingOnly ? props.placeholder : <Boundary {...props} />
}
