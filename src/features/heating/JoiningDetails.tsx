import { memo, type ReactNode } from 'react'
import { linesOf } from '../../home/cost/cost.ts'
import type { JoiningAnswer } from './joining.ts'
import { priceAge } from '../../home/prices/quotes.ts'
import { totalOf } from '../../home/cost/total.ts'
import type { Fuel } from './fuels.ts'
import { aboutEuros } from '../../ui/context/language/messages.ts'
import { useWords } from '../../ui/context/language/words.ts'
import { Section } from '../../ui/kit/Section.tsx'
import { useSettled } from '../../ui/kit/use-settled.ts'
import { Chart } from '../../ui/parts/charts/Chart.tsx'

interface Props {
  answer: JoiningAnswer
  fuel: Fuel
}

function Pair({
  name,
  note,
  children,
}: {
  name: string
  note?: string
  children: ReactNode
}): ReactNode {
  return (
    <div>
      <dt>
        {name}
        <small>{note}</small>
      </dt>
      <dd>{children}</dd>
    </div>
  )
}

const Cumulative = memo(function Cumulative({ answer, fuel }: Props): ReactNode {
  const { t, euros } = useWords('joining')
  const step = answer.cumulative.length > 11 ? 5 : 1
  const rows = answer.cumulative.map(({ year, staying, joining }) => {
    const tick = year % step === 0 ? String(year) : ''
    return {
      name: t('joining:afterYears', { years: year }).replace(' ', '\u00a0'),
      ticks: [tick, tick] as const,
      values: [{ amount: staying }, { amount: joining }],
    }
  })
  return (
    <Chart
      kind="lines"
      title={t('joining:cumulative')}
      unit="€"
      corner={t('fields.year')}
      series={[
        { name: t(`joining:fuels.${fuel}`), tone: 'other-4' },
        { name: t('joining:withOutlay'), tone: 'heat-1' },
      ]}
      rows={rows}
      write={euros}
    />
  )
})

export function JoiningDetails({ answer, fuel }: Props): ReactNode {
  const words = useWords('joining')
  const { t, euros, quantity, month, number } = words
  const { heat, flow, running, listFee, quotes } = answer
  const about = (amount: string, rough = true): string => aboutEuros(amount, rough, words)
  const quoted = (amount?: string): string => (amount ? euros(amount) : t('joining:notIn'))
  const fee = listFee && totalOf([listFee], true, 1)
  const { newest, hasOwn } = priceAge(listFee?.estimate.lines ?? [])
  const printed =
    newest &&
    listFee?.printed &&
    t('joining:printedFee', { amount: euros(listFee.printed), month: month(newest) })
  const isTypical = priceAge(linesOf(running.estimate)).status === 'typical'
  return (
    <>
      <Cumulative answer={useSettled(answer)} fuel={fuel} />
      <Section title={t('joining:yearly')}>
        <dl className="pairs">
          <Pair
            name={t('joining:heat')}
            note={t('guess.fuel', { efficiency: number(heat.figures.efficiency ?? '100') })}
          >
            {quantity(heat.value, 'MWh')}
          </Pair>
          <Pair name={t('joining:flow')} note={t('joining:flowNote')}>
            {quantity(flow, 'm³/h')}
          </Pair>
          <Pair name={t(`joining:fuels.${fuel}`)}>{about(answer.fuelCost)}</Pair>
          <Pair name={t('services.heat')} note={isTypical ? t('status.typical') : undefined}>
            {about(totalOf([running], true, 12).amount)}
          </Pair>
        </dl>
      </Section>
      <Section title={t('joining:outlay')}>
        <dl className="pairs">
          <Pair
            name={t('pages.connection.title')}
            note={hasOwn ? t(newest ? 'joining:partlyOwnFee' : 'joining:ownFee') : printed}
          >
            {fee ? about(fee.amount, fee.rough) : quoted(quotes.fee)}
          </Pair>
          <Pair name={t('joining:equipment')}>{quoted(quotes.equipment)}</Pair>
        </dl>
        {listFee?.unknown[0] && <p className="hint">{t('joining:feeUnknown')}</p>}
        <p className="hint">{t('joining:assumes')}</p>
      </Section>
    </>
  )
}
