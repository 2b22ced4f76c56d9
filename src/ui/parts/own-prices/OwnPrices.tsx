import { type ReactNode, useState } from 'react'
import { type Month, yearOf } from '../../../common/month.ts'
import type { Chosen } from '../../../home/cost/choose-tariff.ts'
import type { CostForm } from '../../../home/cost/resolve-cost.ts'
import { hasFigures } from '../../../home/records.ts'
import { useWords } from '../../context/language/words.ts'
import { useProblem } from '../../context/problems.ts'
import { useWorkspace } from '../../context/workspace.ts'
import { Pick } from '../../kit/controls.tsx'
import { YearPrices } from './YearPrices.tsx'

/** A form of a running bill or of a connection fee, as far as its prices go. */
export type PricedForm = Chosen & Pick<CostForm, 'priceRecords' | 'findPrices'>

interface Props {
  forms: readonly PricedForm[]
  /** The months that the answer is for. */
  shown: { from: Month; to: Month }
  isConnection?: boolean
}

/** The year that prices are typed for, and the fields of that year. Each year keeps its own. */
export default function OwnPrices({ forms, shown, isConnection }: Props): ReactNode {
  const { t } = useWords()
  const { today, site } = useWorkspace()
  const present = yearOf(today)
  const first = yearOf(shown.from)
  const last = yearOf(shown.to)
  const [picked, pick] = useState<{ year: number; shownFrom: Month }>()
  const fault = useProblem((name) => name.includes('.prices.'))
  const [faultyYear] = useState(() => Number(fault?.name.split('.')[2]) || undefined)
  const usual = first <= present && present <= last ? present : first
  const year = picked?.shownFrom === shown.from ? picked.year : (faultyYear ?? usual)

  const typedYears = forms
    .flatMap(({ priceRecords }) => priceRecords)
    .filter((record) => record.type === 'prices' && record.source === 'typed' && hasFigures(record))
    .map(({ from }) => yearOf(from))
  const years = [
    ...new Set([first - 1, first, last, present, present + 1, year, ...typedYears]),
  ].sort()
  return (
    <>
      <Pick
        label={t('own.year')}
        hint={t('own.yearHint')}
        value={String(year)}
        options={years.map((each) => [String(each), String(each)])}
        onPick={(each) => pick({ year: Number(each), shownFrom: shown.from })}
      />
      {forms.map((form) => (
        <YearPrices
          key={`${form.key} ${year}`}
          form={form}
          year={year}
          // A utility's own calculator has no index to carry them on by.
          lastYear={site ? year : Math.max(year, last)}
          isConnection={isConnection}
        />
      ))}
    </>
  )
}
