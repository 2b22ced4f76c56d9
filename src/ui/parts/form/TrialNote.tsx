import type { ReactNode } from 'react'
import type { SideView } from '../../../scenario/scenario.ts'
import { useWords } from '../../context/language/words.ts'
import { useEdit, useEntered } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { TextButton } from '../../kit/controls.tsx'

/** Says that a side view has figures of its own. It ends the form, so no field moves as it comes. */
export function TrialNote({ of }: { of: SideView }): ReactNode {
  const { t } = useWords()
  const { site } = useWorkspace()
  const edit = useEdit()
  if (!useEntered(({ trials }) => trials?.[of] !== undefined) || !site) return null
  return (
    <p className="hint">
      {t('trial.apart')}{' '}
      <TextButton onClick={() => edit({ type: 'trialDropped', of })}>{t('trial.drop')}</TextButton>
    </p>
  )
}
