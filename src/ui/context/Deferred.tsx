import { type ReactNode, Suspense, useEffect, useState } from 'react'
import { ErrorBoundary } from 'react-error-boundary'
import { useTranslation } from 'react-i18next'
import { TextButton } from '../kit/controls.tsx'
import { loadTexts } from './language/i18n.ts'
import { useWords } from './language/words.ts'
import { forgetFailures } from './lazy.tsx'
import { useWorkspace } from './workspace.ts'

export function Loading(): ReactNode {
  return <p className="hint">{useWords().t('page.loading')}</p>
}

interface NotLoadedProps {
  text?: string
  onRetry(): void
  /** For a failed import, which older browsers retry only after a reload. */
  offersReload?: boolean
}

export function NotLoaded({ text, onRetry, offersReload }: NotLoadedProps): ReactNode {
  const { t } = useWords()
  const { site } = useWorkspace()
  useEffect(() => site?.reloadIfRedeployed(), [site])
  return (
    <p className="notice" role="alert">
      {text ?? t('page.partFailed')} <TextButton onClick={onRetry}>{t('page.retry')}</TextButton>{' '}
      {offersReload && site && <TextButton onClick={site.reload}>{t('page.reload')}</TextButton>}
    </p>
  )
}

interface Props {
  children: ReactNode
  /** Holds the space while it loads. */
  placeholder?: ReactNode
}

/** Holds what loads on demand. If that fails to load or to draw, the rest of the page stands. */
export function Deferred({ children, placeholder }: Props): ReactNode {
  const { i18n } = useTranslation()
  const [retries, setRetries] = useState(0)
  async function retry(): Promise<void> {
    await loadTexts(i18n, i18n.language)
    setRetries(retries + 1)
  }
  return (
    <ErrorBoundary
      fallback={<NotLoaded onRetry={() => void retry()} offersReload={retries > 0} />}
      onError={forgetFailures}
      resetKeys={[retries]}
    >
      <Suspense fallback={placeholder}>{children}</Suspense>
    </ErrorBoundary>
  )
}
