import { type ReactNode, useEffect } from 'react'
import { type Outcome, problemsOf } from '../../../home/cost/cost.ts'
import type { Total } from '../../../home/cost/total.ts'
import { useEntered } from '../../context/home.tsx'
import { problemText, rangeEnds } from '../../context/language/messages.ts'
import { useWords, type Words } from '../../context/language/words.ts'
import { type Reported, useWorkspace } from '../../context/workspace.ts'
import { AnswerCard, type Headline } from '../../kit/AnswerCard.tsx'
import { RangeBar } from '../../kit/RangeBar.tsx'

interface Props {
  title: string
  /** Stands beside the title, to choose the period. */
  control?: ReactNode
  /** Leads the one line that stays in sight on a phone. */
  short?: string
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
  /** What the total is made of and rests on, and the step that would make it surer. */
  children?: ReactNode
}

/** What a card says while it has no answer. */
export function withoutAnswer(
  outcomes: readonly Outcome[],
  waiting: string,
  words: Words,
): { label: string; waiting: string; fault?: string } {
  const { t } = words
  const [problem] = problemsOf(outcomes)
  const failed = outcomes.some(({ kind }) => kind === 'failed')
  return {
    label: t('total.label'),
    waiting: problem ? t('total.blocked') : failed ? t('total.failed') : waiting,
    fault: problem && problemText(problem, words),
  }
}

function headlineOf(total: Total, { per, lead }: Props, words: Words): Headline {
  const { t, euros } = words
  if (lead === 'range' && total.range) {
    return { figure: t('total.span', rangeEnds(total.range, words)), isLong: true }
  }
  const before = total.rough ? t('total.about') : ''
  if (lead === 'monthly') return { before, figure: euros(total.monthly), after: t('total.month') }
  return { before, figure: euros(total.amount), after: per === 'once' ? '' : t(`total.${per}`) }
}

function Facts({ total, per, lead, vat }: Props & { total: Total }): ReactNode {
  const words = useWords()
  const { t, euros } = words
  const withVat = useEntered((home) => home.withVat)
  const isMonthly = lead === 'monthly'
  const range = isMonthly ? total.monthlyRange : total.range
  const other = isMonthly
    ? `${euros(total.amount)} ${t(per === 'period' ? 'total.period' : 'total.year')}`
    : `${euros(total.monthly)} ${t('total.month')}`
  return (
    <>
      <p className="facts">
        {per !== 'once' && `${other}, `}
        {vat ?? t(withVat ? 'total.withVat' : 'total.withoutVat')}
      </p>
      {range && lead !== 'range' && (
        <RangeBar
          low={+range.low}
          likely={+(isMonthly ? total.monthly : total.amount)}
          high={+range.high}
        >
          {t('total.range', rangeEnds(range, words))}
        </RangeBar>
      )}
    </>
  )
}

export function TotalCard(props: Props): ReactNode {
  const { title, control, short, total, result, outcomes, waiting = '' } = props
  const words = useWords()
  const { onResult } = useWorkspace()
  useEffect(() => onResult?.(total && result && { total, result }), [onResult, total, result])
  return (
    <AnswerCard
      {...withoutAnswer(outcomes, waiting, words)}
      title={title}
      control={control}
      short={short}
      headline={total && headlineOf(total, props, words)}
    >
      {total && <Facts {...props} total={total} />}
      {props.children}
    </AnswerCard>
  )
}
