import { type ReactNode, useState } from 'react'
import type {
  MeterChoice,
  MeterErrorDetails,
  MeterQuestion,
  QuestionOption,
} from '../../../meter/types.ts'
import { Pick } from '../../kit/controls.tsx'
import { useWords, type Words } from '../../context/language/words.ts'
import { useWorkspace } from '../../context/workspace.ts'
import type { ReaderOptions } from '../../context/reader-protocol.ts'
import { columnLetter } from './roles.ts'
import { yearOf } from '../../../common/month.ts'

const WORDED = [
  'dmy',
  'mdy',
  'ymd',
  'consumption',
  'readings',
  'dailyRate',
  'restarting',
  'unused',
  'unread',
  'start',
  'end',
  'month',
  'first',
  'last',
  'sum',
  'l',
  'm3',
] as const

export function choiceName(
  option: QuestionOption | 'headerRow',
  { value, label, sample }: MeterChoice,
  { t }: Words<'meter'>,
): string {
  let name = label || String(value)
  if (value === null) name = t(option === 'series' ? 'meter:choice.sum' : 'meter:none')
  else if (Array.isArray(value)) name = label || t('meter:choice.sum')
  else if (option.endsWith('Column'))
    name = label || t('meter:column', { letter: columnLetter(Number(value)) })
  else if (option === 'decimalMark') name = t(value === ',' ? 'meter:comma' : 'meter:point')
  else if (option !== 'sheet' && option !== 'series') {
    const worded = WORDED.find((each) => each === value)
    if (worded) name = t(`meter:choice.${worded}`)
  }
  return sample ? `${name} (${sample})` : name
}

export function useYearChoices(): MeterChoice[] {
  const year = yearOf(useWorkspace().today)
  return Array.from({ length: 15 }, (_, back) => ({ value: year - back }))
}

interface Props {
  question: MeterQuestion
  details: MeterErrorDetails
  onAnswer(options: ReaderOptions): void
}

/** Asks where the file can be read in more than one way. No answer is picked beforehand. */
export function Question({ question: { option, choices }, details, onAnswer }: Props): ReactNode {
  const words = useWords('meter')
  const years = useYearChoices()
  const { site } = useWorkspace()
  const offered = option === 'year' ? years : choices
  const [picked, setPicked] = useState('')
  const answer = picked === '' ? undefined : offered[Number(picked)]
  return (
    <div className="question" aria-live="polite">
      <Pick
        label={words.t(`meter:question.${option}`, { replace: details })}
        hint={
          option === 'kind'
            ? words.t('meter:kindHint')
            : option === 'valueColumn' && site && words.t('meter:bothHint')
        }
        value={picked}
        options={offered.map((choice, index) => [String(index), choiceName(option, choice, words)])}
        radios={offered.length <= 8 ? 'column' : undefined}
        onPick={setPicked}
      />
      <button
        type="button"
        className="primary"
        disabled={!answer}
        onClick={() => onAnswer({ [option]: answer?.value })}
      >
        {words.t('meter:continue')}
      </button>
    </div>
  )
}
