import type { ReactNode } from 'react'
import { placeOf } from '../../home/records.ts'
import type { ChangeFinding, RiseFinding } from '../../home/review/findings.ts'
import { useEdit, useFacts } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { TextButton } from '../../ui/kit/controls.tsx'
import { type PricedChange, shownUsage } from './review.ts'

function WaterRise({ rise }: { rise: RiseFinding & PricedChange }): ReactNode {
  const { t, date, number, euros } = useWords('review')
  const edit = useEdit()
  const facts = useFacts()
  const { code, from, to, isOngoing, amount, soFar } = rise
  const figures = {
    from: date(from),
    to: date(to),
    usual: number(rise.usual),
    extra: number(rise.extra),
  }
  function dismiss(): void {
    const records = [{ type: 'noLeak', ...placeOf(facts), source: 'typed', from, to } as const]
    edit({ type: 'recordsAdded', reason: 'leakDismissed', service: 'water', records })
  }
  return (
    <div className={isOngoing ? 'finding notice' : 'finding'}>
      <p>
        <b>{t(`review:${code}.${isOngoing ? 'ongoing' : 'over'}`, figures)}</b>{' '}
        {t('review:extra', figures)}{' '}
        {amount && soFar && t('review:extraCosts', { amount: euros(amount), soFar: euros(soFar) })}
      </p>
      {isOngoing && <p>{t('review:howToCheck')}</p>}
      {code === 'leak' && (
        <p>
          {t('review:leak.leftOut')}{' '}
          <TextButton onClick={dismiss}>{t('review:leak.dismiss')}</TextButton>
        </p>
      )}
    </div>
  )
}

function HeatChange({ change }: { change: ChangeFinding & PricedChange }): ReactNode {
  const { t, period, quantity, euros } = useWords('review')
  const way = change.percent.startsWith('-') ? 'fallen' : 'risen'
  const rough = (usage: string): string => quantity(shownUsage(usage), 'MWh')
  return (
    <div className={way === 'risen' ? 'finding notice' : 'finding'}>
      <p>
        <b>
          {t(`review:heat.${way}`, { percent: quantity(change.percent.replace('-', ''), '%') })}
        </b>{' '}
        {t('review:heat.figures', {
          period: period(change.from, change.to),
          before: rough(change.before),
          after: rough(change.after),
        })}{' '}
        {change.amount && t('review:heat.costs', { amount: euros(change.amount) })}
      </p>
      {way === 'risen' && <p>{t('review:heat.advice')}</p>}
    </div>
  )
}

export function Changes({ changes }: { changes: readonly PricedChange[] }): ReactNode {
  return changes.map((change) =>
    change.code === 'heatChange' ? (
      <HeatChange key={change.from} change={change} />
    ) : (
      <WaterRise key={change.from} rise={change} />
    ),
  )
}
