import type { ReactNode } from 'react'
import type { Obstacles } from '../../answers/attempt.ts'
import { problemText } from '../language/messages.ts'
import { useWords } from '../language/words.ts'

/** Everything that stands in the way of a result, since some of it may be out of sight. */
export function ObstacleList({ of }: { of: readonly Obstacles[] }): ReactNode {
  const words = useWords()
  const messages = of.flatMap(({ problems, failure }) => [
    ...problems.map((problem) => problemText(problem, words)),
    ...(failure ? [words.t('total.failure', { failure })] : []),
  ])
  if (messages.length === 0) return null
  return (
    <ul className="obstacles">
      {[...new Set(messages)].map((message) => (
        <li key={message}>{message}</li>
      ))}
    </ul>
  )
}
