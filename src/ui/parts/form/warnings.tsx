import type { ReactNode } from 'react'
import { addMonths, calendarMonth } from '../../../common/month.ts'
import type { CostForm } from '../../../home/cost/resolve-cost.ts'
import { readEntry } from '../../../home/entry.ts'
import { isOddPrice } from '../../../home/prices/price-slips.ts'
import { likelySlip } from '../../../home/slips.ts'
import { asOneMonth, inHeatUnit } from '../../../home/usage/usual-year.ts'
import { useEdit, useFacts } from '../../context/home.tsx'
import { useWords } from '../../context/language/words.ts'
import { useWorkspace } from '../../context/workspace.ts'
import { TextButton } from '../../kit/controls.tsx'
import { useLasting } from '../../kit/use-settled.ts'
import { useUsualYear } from './UsualYearForm.tsx'

export function UsageWarning({ of }: { of: CostForm }): ReactNode {
  const { t, number } = useWords()
  const { go, today, store } = useWorkspace()
  const edit = useEdit()
  const { service } = of.tariff
  const facts = useFacts()
  const [year, change] = useUsualYear(service)
  const isTyped = year.total !== '' || (year.byMonth && year.months.some(Boolean))
  const slip = isTyped && of.usage && likelySlip(facts, service, year, of.usage.total)
  const lasts = useLasting(slip)
  if (!slip || (!lasts && (slip === 'meantMonth' || slip === 'meantMwh' || slip === 'farAbove')))
    return null
  const whole = year.total.replace('.', '')
  const inKwh = slip === 'meantKwh'

  function asLastMonth(): void {
    const month = addMonths(today, -1)
    const record = asOneMonth(year, month)
    if (year.months[calendarMonth(month) - 1])
      edit({ type: 'recordsAdded', reason: 'monthReplaced', service, records: [record] })
    else change(record)
    // The opening view has no fields for months.
    if (store.current().page === 'home') go(service)
  }

  return (
    <p className="warning">
      {t(`usage.warnings.${slip}`)}{' '}
      {slip === 'meantMonth' && (
        <TextButton onClick={asLastMonth}>{t('usage.warnings.asLastMonth')}</TextButton>
      )}
      {slip === 'meantThousands' && (
        <TextButton onClick={() => change({ total: whole })}>
          {t('usage.warnings.asThousands', { figure: number(whole) })}
        </TextButton>
      )}
      {(inKwh || slip === 'meantMwh') && (
        <TextButton onClick={() => change(inHeatUnit(year, facts, inKwh))}>
          {t('usage.warnings.switchUnit', { unit: inKwh ? 'kWh' : 'MWh' })}
        </TextButton>
      )}
    </p>
  )
}

interface PriceProps {
  price: string
  unit?: string
  listed?: string
}

export function PriceWarning({ price, unit, listed }: PriceProps): ReactNode {
  const { t, quantity } = useWords()
  if (!useLasting(isOddPrice(price, unit, listed))) return null
  return (
    <p className="warning">
      {listed ? t('own.farFromList', { price: quantity(listed, unit) }) : t('own.unusual')}
    </p>
  )
}

interface OtherUnitProps {
  question: string
  figure: string
  /** The unit that the figure was probably meant in. */
  typedIn: string
  unit: string
  onPick(converted: string): void
}

/** Offers a figure in the field's unit, since a phone's keypad has no letters to type another with. */
export function OtherUnit({ question, figure, typedIn, unit, onPick }: OtherUnitProps): ReactNode {
  const { t, quantity } = useWords()
  const converted = readEntry(`${figure} ${typedIn}`, 'en', unit)
  return (
    <p className="warning">
      {question}{' '}
      <TextButton onClick={() => onPick(converted)}>
        {t('usage.warnings.asOtherUnit', {
          typed: quantity(figure, typedIn),
          converted: quantity(converted, unit),
        })}
      </TextButton>
    </p>
  )
}
