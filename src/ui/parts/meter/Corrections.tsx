import type { ReactNode } from 'react'
import type { MeterChoice, MeterLayout } from '../../../meter/types.ts'
import { Pick } from '../../kit/controls.tsx'
import { useWords } from '../../context/language/words.ts'
import { choiceName, useYearChoices } from './Question.tsx'
import type { ReaderOptions } from '../../context/reader-protocol.ts'

const CORRECTABLE = [
  'sheet',
  'series',
  'timeColumn',
  'valueColumn',
  'unit',
  'kind',
  'returnTemperatureColumn',
  'dateOrder',
  'decimalMark',
  'year',
  'timeMarks',
] as const

/** The columns of one sheet mean nothing on another. */
const FORGET_COLUMNS = {
  timeColumn: undefined,
  valueColumn: undefined,
  returnTemperatureColumn: undefined,
  series: undefined,
}

interface Props {
  layout: MeterLayout
  options: ReaderOptions
  onCorrect(options: ReaderOptions): void
}

/** What was understood of the file's shape, each part open to correction. */
export function Corrections({ layout, options, onCorrect }: Props): ReactNode {
  const words = useWords()
  const years = useYearChoices()
  const plain = (...values: string[]): MeterChoice[] => values.map((value) => ({ value }))
  const columns = (numeric: boolean): MeterChoice[] =>
    layout.columns
      .filter((column) => column.numeric || !numeric)
      .map(({ index, header, sample }) => ({ value: index, label: header, sample }))
  const isHeat = layout.fileUnit.endsWith('Wh')
  const choices: Record<(typeof CORRECTABLE)[number], MeterChoice[]> = {
    sheet: layout.sheets.length > 1 ? plain(...layout.sheets) : [],
    series: plain(...layout.seriesChoices),
    timeColumn: columns(false),
    valueColumn: columns(true),
    unit: plain('Wh', 'kWh', 'MWh', 'l', 'm3'),
    kind: plain('consumption', 'readings'),
    returnTemperatureColumn:
      isHeat && columns(true).length > 1 ? [{ value: null }, ...columns(true)] : [],
    dateOrder: layout.dateOrder ? plain('dmy', 'mdy', 'ymd') : [],
    decimalMark: layout.decimalMark ? plain(',', '.') : [],
    year: layout.year === null ? [] : years,
    timeMarks:
      layout.kind === 'consumption' && layout.timeMarks !== 'month' ? plain('start', 'end') : [],
  }
  return (
    <fieldset className="corrections">
      <legend>{words.t('meter.understood')}</legend>
      <div className="price-fields">
        {CORRECTABLE.filter((option) => choices[option].length > 0).map((option) => {
          const name = option === 'unit' ? 'unitOverride' : option
          const found = option === 'unit' ? layout.fileUnit : layout[option]
          return (
            <Pick
              key={option}
              label={words.t(`meter.layout.${option}`)}
              value={JSON.stringify(options[name] === undefined ? found : options[name])}
              options={choices[option].map((each) => [
                JSON.stringify(each.value),
                choiceName(option, each, words),
              ])}
              onPick={(value) =>
                onCorrect({ ...(option === 'sheet' && FORGET_COLUMNS), [name]: JSON.parse(value) })
              }
            />
          )
        })}
      </div>
    </fieldset>
  )
}
