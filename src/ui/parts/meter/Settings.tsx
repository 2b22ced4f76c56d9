import type { ReactNode } from 'react'
import type { MeterChoice, MeterLayout, QuestionOption } from '../../../meter/types.ts'
import { useWords } from '../../context/language/words.ts'
import type { Excerpt, ReaderOptions } from '../../context/reader-protocol.ts'
import { Pick } from '../../kit/controls.tsx'
import { Fold } from '../../kit/Fold.tsx'
import { choiceName, useYearChoices } from './Question.tsx'

type Setting = Exclude<QuestionOption, `${string}Column`> | 'headerRow'

interface Props {
  excerpt: Excerpt
  /** Of the last reading that gave months. */
  layout: MeterLayout | undefined
  inForce: ReaderOptions
  /** A question is open, so what is not yet known is not shown as an empty field too. */
  isAsking: boolean
  onChange(options: ReaderOptions): void
}

const plain = (...values: string[]): MeterChoice[] => values.map((value) => ({ value }))

/** What was understood besides the columns. What few files need is folded away. */
export function Settings({ excerpt, layout, inForce, isAsking, onChange }: Props): ReactNode {
  const words = useWords('meter')
  const years = useYearChoices()
  const { rows, turned, sheets } = excerpt
  const found = { ...layout, ...inForce, unit: inForce.unitOverride ?? inForce.unit }
  const ifAny = (option: Setting, choices: MeterChoice[]): MeterChoice[] =>
    found[option] === undefined || found[option] === null ? [] : choices
  const headers = rows
    .filter(({ number, mark }) => number <= 30 || mark === 'header')
    .map(({ number, cells }) => ({ value: number, sample: cells.filter(Boolean).join(', ') }))
  const series = plain(...(layout?.seriesChoices ?? []))

  function picks(offered: Partial<Record<Setting, MeterChoice[]>>): ReactNode[] {
    const settings = Object.entries(offered) as [Setting, MeterChoice[]][]
    return settings
      .filter(
        ([option, choices]) =>
          choices.length > 1 && !(isAsking && !found[option] && option !== 'headerRow'),
      )
      .map(([option, choices]) => (
        <Pick
          key={option}
          label={words.t(`meter:layout.${option}`)}
          value={JSON.stringify(found[option]) ?? ''}
          options={choices.map((each) => [
            JSON.stringify(each.value),
            choiceName(option, each, words),
          ])}
          onPick={(value) =>
            onChange({ [option === 'unit' ? 'unitOverride' : option]: JSON.parse(value) })
          }
        />
      ))
  }

  const common = picks({
    sheet: plain(...sheets),
    series: series.length > 0 ? [...series, { value: null }] : [],
    unit: plain('Wh', 'kWh', 'MWh', 'l', 'm3'),
    kind: plain('consumption', 'readings', 'dailyRate', 'restarting'),
    headerRow: turned ? [] : [{ value: null }, ...headers],
  })
  const isByMonth = inForce.timeMarks === undefined && layout?.timeMarks === 'month'
  const rare = picks({
    timeMarks: isByMonth
      ? []
      : ifAny(
          'timeMarks',
          plain('start', 'end', ...(found.timeMarks === 'month' ? ['month'] : [])),
        ),
    dateOrder: ifAny('dateOrder', plain('dmy', 'mdy', 'ymd')),
    decimalMark: ifAny('decimalMark', plain(',', '.')),
    year: ifAny('year', years),
    duplicates: ifAny('duplicates', plain('first', 'last', 'sum')),
    lastZeros: ifAny('lastZeros', plain('unused', 'unread')),
  })
  return (
    <>
      <div className="settings">{common}</div>
      {rare.length > 0 && (
        <Fold title={words.t('meter:more')}>
          <div className="settings">{rare}</div>
        </Fold>
      )}
    </>
  )
}
