import type { ReactNode } from 'react'
import type { Priced } from '../../../home/cost/cost.ts'
import { costOfPeak } from '../../../home/usage/metered.ts'
import type { BillingBasis } from '../../../meter/types.ts'
import { useEntered } from '../../context/home.tsx'
import { useWords } from '../../context/language/words.ts'

const DAYS_SHOWN = 5

interface Props {
  basis: BillingBasis
  cost: Priced | undefined
  children: ReactNode
}

/** What a basic fee by usage power rests on, as far as the file shows it. */
export function Basis({ basis, cost, children }: Props): ReactNode {
  const { t, quantity, period, date, euros, number } = useWords('meter')
  const withVat = useEntered((home) => home.withVat)
  const { power, returnTemperature, window: span, coveredDays, seasonDays, highestDays } = basis
  const peak = cost && costOfPeak(cost, basis, withVat)
  return (
    <section className="section">
      <h3>{t('meter:basis')}</h3>
      {children}
      <dl className="pairs">
        <div>
          <dt>{t('meter:power')}</dt>
          <dd>{power ? quantity(power, 'kW') : t('charts.unknown')}</dd>
        </div>
        <div>
          <dt>{t('meter:returnTemperature')}</dt>
          <dd>{returnTemperature ? quantity(returnTemperature, '°C') : t('charts.unknown')}</dd>
        </div>
      </dl>
      <p className={coveredDays < seasonDays ? 'warning' : 'hint'}>
        {t('meter:coverage', {
          covered: number(coveredDays),
          all: number(seasonDays),
          period: period(span.from, span.to),
        })}{' '}
        {coveredDays < seasonDays && t('meter:mayBeHigher')}
      </p>
      {power && (
        <>
          <h3>{t('meter:highestDays')}</h3>
          <dl className="pairs">
            {highestDays.slice(0, DAYS_SHOWN).map((day) => (
              <div key={day.date}>
                <dt>{date(day.date)}</dt>
                <dd>{quantity(day.power, 'kW')}</dd>
              </div>
            ))}
          </dl>
        </>
      )}
      {peak && <p>{t('meter:peakCost', { amount: euros(peak) })}</p>}
    </section>
  )
}
