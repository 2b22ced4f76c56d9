import type { ReactNode } from 'react'
import { addMonths } from '../../../common/month.ts'
import { readEntry } from '../../../scenario/entry.ts'
import type { CostForm } from '../../../scenario/resolve-cost.ts'
import { likelySlip } from '../../../scenario/slips.ts'
import { isOddPrice } from '../../../scenario/price-slips.ts'
import { useWords } from '../../context/language/words.ts'
import { useLasting } from '../../kit/use-settled.ts'
import { useEdit, useScenario } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { TextButton } from '../../kit/controls.tsx'

export function UsageDoubt({ of }: { of: CostForm }): ReactNode {
  const { t, number } = useWords()
  const { go, today, store } = useWorkspace()
  const edit = useEdit()
  const scenario = useScenario()
  const { service } = of.tariff
  const { year, mode, months } = scenario[service]
  const isTyped = year !== '' || (mode === 'months' && months.some(Boolean))
  const slip = isTyped && of.usage && likelySlip(scenario, service, of.usage.total)
  const lasts = useLasting(slip)
  if (!slip || (!lasts && (slip === 'meantMonth' || slip === 'meantMwh'))) return null
  const whole = year.replace('.', '')
  const inKwh = slip === 'meantKwh'

  function asLastMonth(): void {
    edit({ type: 'usageWasMonthly', service, month: addMonths(today, -1) })
    // The opening view has no fields for months.
    if (store.current().page === 'home') go(service)
  }

  return (
    <p className="doubt">
      {t(`usage.doubts.${slip}`)}{' '}
      {slip === 'meantMonth' && (
        <TextButton onClick={asLastMonth}>{t('usage.doubts.asLastMonth')}</TextButton>
      )}
      {slip === 'meantThousands' && (
        <TextButton onClick={() => edit({ type: 'typed', path: `${service}.year`, value: whole })}>
          {t('usage.doubts.asThousands', { figure: number(whole) })}
        </TextButton>
      )}
      {(inKwh || slip === 'meantMwh') && (
        <TextButton onClick={() => edit({ type: 'heatUnitChosen', inKwh })}>
          {t('usage.doubts.switchUnit', { unit: inKwh ? 'kWh' : 'MWh' })}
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

export function PriceDoubt({ price, unit, listed }: PriceProps): ReactNode {
  const { t, quantity } = useWords()
  if (!useLasting(isOddPrice(price, unit, listed))) return null
  return (
    <p className="doubt">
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
    <p className="doubt">
      {question}{' '}
      <TextButton onClick={() => onPick(converted)}>
        {t('usage.doubts.asOtherUnit', {
          typed: quantity(figure, typedIn),
          converted: quantity(converted, unit),
        })}
      </TextButton>
    </p>
  )
}
