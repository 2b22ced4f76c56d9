import type { ReactNode } from 'react'
import type { Problem } from '../../../home/problems.ts'
import { useWords } from '../../context/language/words.ts'
import { NO_PROBLEMS, ProblemsContext } from '../../context/problems.ts'

interface Props {
  tone?: 'water' | 'heat'
  problems: readonly Problem[]
  form: ReactNode
  /** An `AnswerCard`. */
  answer: ReactNode
  /** Further questions, which would make the answer surer. */
  more?: ReactNode
  children?: ReactNode
}

/** Questions first, then the answer, then what to do about it. */
export function Layout({ tone, problems, form, answer, more, children }: Props): ReactNode {
  const { t } = useWords()
  return (
    <ProblemsContext value={problems.length > 0 ? problems : NO_PROBLEMS}>
      <div className={`layout ${tone ?? ''}`}>
        <div className="form" role="group" aria-label={t('page.form')}>
          {form}
        </div>
        {answer}
        <div className="form more">{more}</div>
        <div className="details">{children}</div>
      </div>
    </ProblemsContext>
  )
}
