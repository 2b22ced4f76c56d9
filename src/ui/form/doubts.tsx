import type { ReactNode } from 'react'
import { addMonths, calendarMonth } from '../../common/month.ts'
import type { CostForm } from '../../scenario/resolve-cost.ts'
import { isOddPrice, likelySlip } from '../../scenario/slips.ts'
import { useWords } from '../language/words.ts'
import { useLasting } from '../shell/use-settled.ts'
import { useScenario, useWorkspace } from '../shell/workspace.ts'

export function UsageDoubt({ of }: { of: CostForm }): ReactNode {
  const { t } = useWords()
  const { form, update, go, today } = useWorkspace()
  const scenario = useScenario()
  const { service } = of.tariff
  const slip = of.usage && likelySlip(scenario, service, of.usage.total)
  const lasts = useLasting(slip)
  if (!slip || (!lasts && (slip === 'meantMonth' || slip === 'meantMwh'))) return null
  const inKwh = slip === 'meantKwh'

  function asLastMonth(): void {
    const { year, months } = scenario[service]
    const moved = months.with(calendarMonth(addMonths(today, -1)) - 1, year)
    update((now) => ({
      ...now,
      [service]: { ...now[service], mode: 'months', year: '', months: moved },
    }))
    go(service)
  }

  return (
    <p className="doubt">
      {t(`usage.doubts.${slip}`)}{' '}
      {slip === 'meantMonth' && (
        <button type="button" className="link" onClick={asLastMonth}>
          {t('usage.doubts.asLastMonth')}
        </button>
      )}
      {(inKwh || slip === 'meantMwh') && (
        <button type="button" className="link" onClick={() => form.setValue('heat.inKwh', inKwh)}>
          {t('usage.doubts.switchUnit', { unit: inKwh ? 'kWh' : 'MWh' })}
        </button>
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
