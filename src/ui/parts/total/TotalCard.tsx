import { type ReactNode, useEffect, useState } from 'react'
import { type Outcome, problemsOf } from '../../../answers/cost.ts'
import type { Total } from '../../../answers/total.ts'
import { problemText, rangeEnds } from '../../context/language/messages.ts'
import { useWords, type Words } from '../../context/language/words.ts'
import { useSettled } from '../../kit/use-settled.ts'
import { useEntered } from '../../context/scenario-form.tsx'
import { type Reported, useWorkspace } from '../../context/workspace.ts'

interface Props {
  title: string
  /** Stands beside the title, to choose the period. */
  control?: ReactNode
  total: Total | undefined
  per: 'year' | 'period' | 'once'
  /** What the host of an embedded calculator is told. */
  result?: Reported['result']
  outcomes: readonly Outcome[]
  /** Why there is no total, when no entry is at fault. */
  waiting?: string
  /** The large figure, if not the amount. A range leads where the amount is a mere example in it. */
  lead?: 'monthly' | 'range'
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

interface Wording {
  about: string
  figure: string
  suffix: string
  facts: (string | false | undefined)[]
}

function wordingOf(total: Total, { per, lead }: Props, words: Words): Wording {
  const { t, euros } = words
  const about = total.rough ? t('total.about') : ''
  const suffix = per === 'once' ? '' : t(`total.${per}`)
  const ends = lead === 'monthly' ? total.monthlyRange : total.range
  const range = ends && t('total.range', rangeEnds(ends, words))
  if (lead === 'range' && ends) {
    return { about: '', figure: t('total.span', rangeEnds(ends, words)), suffix, facts: [] }
  }
  if (lead === 'monthly') {
    const facts = [range, `${euros(total.amount)} ${suffix}`]
    return { about, figure: euros(total.monthly), suffix: t('total.month'), facts }
  }
  const monthly = per !== 'once' && `${euros(total.monthly)} ${t('total.month')}`
  return { about, figure: euros(total.amount), suffix, facts: [range, monthly] }
}

export function TotalCard(props: Props): ReactNode {
  const { title, control, total, result, outcomes, waiting, lead } = props
  const words = useWords()
  const { t } = words
  const withVat = useEntered((scenario) => scenario.withVat)
  const { onResult } = useWorkspace()
  useEffect(() => onResult?.(total && result && { total, result }), [onResult, total, result])

  const [problem] = problemsOf(outcomes)
  const failed = outcomes.some(({ kind }) => kind === 'failed')
  const reason = problem ? t('total.blocked') : failed ? t('total.failed') : (waiting ?? '')
  const said = total && wordingOf(total, props, words)
  const vat = props.vat ?? t(withVat ? 'total.withVat' : 'total.withoutVat')
  const spoken = said
    ? `${title}: ${said.about} ${said.figure} ${said.suffix}`
    : [reason, problem && problemText(problem, words)].join(' ')

  return (
    <section className="total" aria-label={t('total.label')}>
      <div className="total-head">
        <h2>{title}</h2>
        {control}
      </div>
      {said ? (
        <>
          <p className={lead === 'range' ? 'figure span' : 'figure'}>
            {said.about} <strong>{said.figure}</strong> {said.suffix}
          </p>
          <p className="facts">
            {[...said.facts, vat].map((fact) => fact && <span key={fact}>{fact} </span>)}
          </p>
        </>
      ) : (
        <p className="no-figure">{reason}</p>
      )}
      <Announcement text={spoken} />
    </section>
  )
}
