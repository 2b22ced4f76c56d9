import type { ReactNode } from 'react'
import type { Problem } from '../../../scenario/problems.ts'
import { NO_PROBLEMS, ProblemsContext } from '../../context/use-field.ts'
import { useWords } from '../../context/language/words.ts'

interface Props {
  tone?: 'water' | 'heat'
  problems: readonly Problem[]
  total: ReactNode
  /** Stands right under the total. */
  note: ReactNode
  form: ReactNode
  children?: ReactNode
}

/** A form beside its result; in a narrow column, under a total that stays in sight. */
export function Layout({ tone, problems, total, note, form, children }: Props): ReactNode {
  const { t } = useWords()
  return (
    <ProblemsContext value={problems.length > 0 ? problems : NO_PROBLEMS}>
      <div className={`layout ${tone ?? ''}`}>
        {total}
        <div className="note">{note}</div>
        <div className="form" role="group" aria-label={t('page.form')}>
          {form}
        </div>
        <div className="details">{children}</div>
      </div>
    </ProblemsContext>
  )
}
