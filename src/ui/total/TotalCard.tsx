import { type ReactNode, useEffect, useState } from 'react'
import type { Obstacles } from '../../answers/attempt.ts'
import type { Total } from '../../answers/total.ts'
import { problemText, rangeEnds } from '../language/messages.ts'
import { useWords } from '../language/words.ts'
import { useSettled } from '../shell/use-settled.ts'
import { type Shown, useScenario, useWorkspace } from '../shell/workspace.ts'

interface Props {
  title: string
  total: Total | undefined
  per: 'year' | 'period' | 'once'
  /** What the host of an embedded calculator is told. */
  result?: Shown['result']
  obstacles: readonly Obstacles[]
  /** Why there is no total, when no entry is at fault. */
  waiting?: string
  /** The range is the answer, and the amount a mere example within it. */
  rangeLeads?: boolean
  /** In place of "with VAT" or "without VAT". */
  vat?: string
}

/** Says a new total once, after typing has paused. */
function Announcement({ text }: { text: string }): ReactNode {
  const [opening] = useState(text)
  const settled = useSettled(text, 900)
  const [changed, setChanged] = useState(false)
  if (settled !== opening && !changed) setChanged(true)
  return (
    <p className="unseen" role="status">
      {changed && settled}
    </p>
  )
}

export function TotalCard(props: Props): ReactNode {
  const { title, total, per, result, obstacles, waiting, rangeLeads } = props
  const words = useWords()
  const { t, euros } = words
  const { withVat } = useScenario()
  const { onResult } = useWorkspace()
  useEffect(() => onResult?.(total && result && { total, result }), [onResult, total, result])

  const [problem] = obstacles.flatMap(({ problems }) => problems)
  const failed = obstacles.some(({ failure }) => failure)
  const range = total?.range && rangeEnds(total.range, words)
  const about = range && !rangeLeads ? t('total.about') : ''
  const figure = rangeLeads ? t('total.span', range) : total && euros(total.amount)
  const suffix = per === 'once' ? '' : t(`total.${per}`)
  const facts = total && [
    per !== 'once' && t('total.monthly', { amount: euros(total.monthly) }),
    range && !rangeLeads && t('total.range', range),
    props.vat ?? t(withVat ? 'total.withVat' : 'total.withoutVat'),
  ]
  const reason = problem ? t('total.blocked') : failed ? t('total.failed') : waiting
  const spoken = problem ? `${reason} ${problemText(problem, words)}` : (reason ?? '')

  return (
    <section className="total" aria-label={t('total.label')}>
      <h2>{title}</h2>
      {facts ? (
        <>
          <p className={rangeLeads ? 'figure span' : 'figure'}>
            {about} <strong>{figure}</strong> {suffix}
          </p>
          <p className="facts">{facts.map((fact) => fact && <span key={fact}>{fact} </span>)}</p>
        </>
      ) : (
        <p className="no-figure">{reason}</p>
      )}
      <Announcement text={total ? `${title}: ${about} ${figure} ${suffix}` : spoken} />
    </section>
  )
}
