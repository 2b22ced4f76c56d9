import { memo, type ReactNode } from 'react'
import type { ComparedWays } from '../../home/heating/comparison.ts'
import { LIFETIME } from '../../home/heating/finance.ts'
import type { HeatingOption } from '../../home/heating/options.ts'
import { type Likely, totalOver, weigh, yearlyOf } from '../../home/heating/weigh.ts'
import { rangeEnds } from '../../ui/context/language/messages.ts'
import { useWords } from '../../ui/context/language/words.ts'
import { Section } from '../../ui/kit/Section.tsx'
import { Chart } from '../../ui/parts/charts/Chart.tsx'
import { ScrollTable } from '../../ui/parts/charts/DataTable.tsx'
import { roughEuros, roughRange } from './figures.ts'

const TONES = ['other-4', 'heat-1', 'other-2', 'other-3', 'water-1', 'other-1', 'heat-2']

export const CostSoFar = memo(function CostSoFar({ options, scales }: ComparedWays): ReactNode {
  const { t, euros } = useWords('heating')
  const drawn = options.filter(({ outlay }) => outlay)
  if (drawn.length < 2) return null
  const step = scales.years > 10 ? 5 : 1
  const rows = Array.from({ length: scales.years + 1 }, (_, year) => {
    const tick = year % step === 0 ? String(year) : ''
    return {
      name: t('heating:afterYears', { years: year }),
      ticks: [tick, tick] as const,
      values: drawn.map((option) => ({
        amount: roughEuros(totalOver(year, option, scales)?.value ?? 0),
      })),
    }
  })
  return (
    <Chart
      kind="lines"
      title={t('heating:soFar')}
      unit="€"
      corner={t('fields.year')}
      series={drawn.map(({ way }, index) => ({
        name: t(`heating.ways.${way}`),
        tone: TONES[index] ?? 'other-1',
      }))}
      rows={rows}
      write={euros}
    />
  )
})

function Amount({ of, note }: { of: Likely; note?: string }): ReactNode {
  const words = useWords()
  const range = roughRange(of)
  const remarks = [range && words.t('total.span', rangeEnds(range, words)), note]
  return (
    <td>
      {words.euros(roughEuros(of.value))}
      <small>{remarks.filter(Boolean).join(', ')}</small>
    </td>
  )
}

function OptionRow({
  option,
  compared,
}: {
  option: HeatingOption
  compared: ComparedWays
}): ReactNode {
  const { t, euros, number } = useWords('heating')
  const { present, scales } = compared
  const { way, outlay } = option
  const total = totalOver(scales.years, option, scales)
  const { payback, mostOutlay } = weigh(option, present, scales)
  const { value, low, high } = payback
  const amount = Number(outlay?.amount)
  const years =
    low === undefined
      ? ''
      : `${Math.floor(low)}–${high === undefined ? `${LIFETIME}+` : Math.ceil(high)}`
  return (
    <tr>
      <th scope="row">
        {t(`heating.ways.${way}`)}
        {option === present && <small>{t('heating:now')}</small>}
      </th>
      <Amount of={yearlyOf(option, scales)} />
      {outlay && total ? (
        <>
          <Amount
            of={{
              value: amount,
              low: amount - outlay.spread.under,
              high: amount + outlay.spread.over,
            }}
            note={outlay.basis === 'guide' ? t('heating:guide') : undefined}
          />
          <Amount of={total} />
          <td>
            {option !== present &&
              (value === undefined ? t('heating:never') : number(value.toFixed(1)))}
            <small>{option !== present && low !== high && years}</small>
          </td>
        </>
      ) : (
        <td colSpan={3}>
          {mostOutlay > 0
            ? t('heating:paysUnder', { amount: euros(roughEuros(mostOutlay)) })
            : t('heating:noSaving')}
        </td>
      )}
    </tr>
  )
}

export function OptionTable({
  compared,
  children,
}: {
  compared: ComparedWays
  children: ReactNode
}): ReactNode {
  const { t, quantity } = useWords('heating')
  const { years, rate } = compared.scales
  const head = [
    t('heating:way'),
    t('heating:yearly'),
    t('heating:outlay'),
    t('heating:total', { years }),
    t('heating:payback', { interest: quantity(rate.times(100).toFixed(), '%') }),
  ]
  return (
    <Section title={t('heating:table')}>
      <div className="ways">
        <ScrollTable title={t('heating:table')} head={head}>
          <tbody>
            {compared.options.map((option) => (
              <OptionRow key={option.way} option={option} compared={compared} />
            ))}
          </tbody>
        </ScrollTable>
      </div>
      {children}
      <p className="hint">
        {t('heating:leftOut', { interest: quantity(rate.times(100).toFixed(), '%') })}
      </p>
    </Section>
  )
}
