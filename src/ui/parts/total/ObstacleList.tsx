import type { ReactNode } from 'react'
import { type Outcome, problemsOf } from '../../../home/cost/cost.ts'
import { problemText } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'

/** Everything that stands in the way of a result, since some of it may be out of sight. */
export function ObstacleList({ of }: { of: readonly Outcome[] }): ReactNode {
  const words = useWords()
  const messages = [
    ...problemsOf(of).map((problem) => problemText(problem, words)),
    ...of.flatMap((each) =>
      each.kind === 'failed' ? words.t('total.failure', { failure: each.failure }) : [],
    ),
  ]
  if (messages.length === 0) return null
  return (
    <ul className="obstacles">
      {[...new Set(messages)].map((message) => (
        <li key={message}>{message}</li>
      ))}
    </ul>
  )
}
