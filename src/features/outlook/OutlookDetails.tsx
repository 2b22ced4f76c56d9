import { memo, type ReactNode } from 'react'
import { isPriced } from '../../home/cost/cost.ts'
import { curvePositions } from '../../home/cost/curves.ts'
import { useEntered } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { OutLink } from '../../ui/kit/OutLink.tsx'
import { Section } from '../../ui/kit/Section.tsx'
import { useSettled } from '../../ui/kit/use-settled.ts'
import { VatSwitch } from '../../ui/parts/bill/Bill.tsx'
import { Chart, CurveChart } from '../../ui/parts/charts/Chart.tsx'
import { ScrollTable } from '../../ui/parts/charts/DataTable.tsx'
import { monthRow } from '../../ui/parts/charts/month-row.ts'
import type { Outlook, OutlookMonth } from './outlook.ts'

interface Props {
  outlook: Outlook
}

function unitOf({ cost, publication }: Outlook): string {
  return cost.form.tariff.prices?.[publication.name]?.unit ?? ''
}

const PriceChart = memo(function PriceChart({ outlook }: Props): ReactNode {
  const words = useWords('outlook')
  const { t } = words
  const isOurs = outlook.months.every(({ status }) => status === 'carried')
  const rows = outlook.months.map(({ month, price, status, range }, index) => ({
    ...monthRow(month, index, 12, words),
    values: [{ amount: price, status, range }],
  }))
  return (
    <Chart
      kind="columns"
      title={t(isOurs ? 'outlook:projectedPrice' : 'outlook:price')}
      statusNames={{ carried: t('outlook:ours') }}
      unit={words.unit(unitOf(outlook))}
      corner={t('fields.month')}
      series={[{ name: t('outlook:price'), tone: `${outlook.cost.form.tariff.service}-1` }]}
      rows={rows}
      write={(price) => words.quantity(price, unitOf(outlook))}
      table={false}
    />
  )
})

const GROUPS = {
  confirmed: 'confirmed',
  own: 'own',
  forecast: 'forecast',
  carried: 'projected',
  typical: 'projected',
} as const

function PriceTable({ outlook }: Props): ReactNode {
  const { t, euros, number, month, unit } = useWords('outlook')
  const hasEarlier = outlook.months.some(({ earlier }) => earlier)
  const head = [
    t('fields.month'),
    unit(unitOf(outlook)),
    ...(hasEarlier ? [t('outlook:earlier')] : []),
    t('outlook:energy'),
    t('outlook:whole'),
  ]
  const money = (amount?: string): string => (amount ? euros(amount) : '–')
  const groups: OutlookMonth[][] = []
  for (const row of outlook.months) {
    const last = groups.at(-1)
    if (last?.[0] && GROUPS[last[0].status] === GROUPS[row.status]) last.push(row)
    else groups.push([row])
  }
  return (
    <ScrollTable title={t('outlook:title')} head={head}>
      {groups.map(
        (months) =>
          months[0] && (
            <tbody key={months[0].month}>
              <tr className="group">
                <th scope="rowgroup" colSpan={head.length}>
                  {t(`outlook:${GROUPS[months[0].status]}`)}
                </th>
              </tr>
              {months.map((row) => (
                <tr key={row.month}>
                  <th scope="row">{month(row.month)}</th>
                  <td>
                    <b>{number(row.price)}</b>{' '}
                    {row.range && (
                      <small>{`${number(row.range.low)}–${number(row.range.high)}`}</small>
                    )}
                  </td>
                  {hasEarlier && <td>{row.earlier ? number(row.earlier) : '–'}</td>}
                  <td>{money(row.energy)}</td>
                  <td>{money(row.whole)}</td>
                </tr>
              ))}
            </tbody>
          ),
      )}
    </ScrollTable>
  )
}

const Curves = memo(function Curves({
  outlook: { cost },
  withVat,
}: Props & { withVat: boolean }): ReactNode {
  const { t, text, quantity, number, unit } = useWords('outlook')
  const found = isPriced(cost.result) ? curvePositions(cost.result, withVat) : []
  if (found.length === 0) return null
  return (
    <Section title={t('outlook:standing')}>
      {found.map(({ curve, input, points, here }) => (
        <CurveChart
          key={curve.input}
          title={`${text(curve.label)} (${[input.unit, curve.unit].flatMap((each) => unit(each ?? '') || []).join(' → ')})`}
          xName={`${text(input.label)}, ${unit(input.unit ?? '')}`}
          points={points}
          here={here}
          corners={curve.at}
          stepped={curve.stepped}
          write={(y) => quantity(y, curve.unit)}
          writeX={number}
        >
          <p className="hint">
            {t('outlook:here', {
              x: quantity(here.x, input.unit),
              y: quantity(here.y, curve.unit),
            })}
          </p>
        </CurveChart>
      ))}
    </Section>
  )
})

export function OutlookDetails({ outlook }: Props): ReactNode {
  const { t, text, month } = useWords('outlook')
  const withVat = useEntered((home) => home.withVat)
  const settled = useSettled(outlook)
  const { cost, energyOnly, publication } = outlook
  const priced = isPriced(cost.result) ? cost.result : undefined
  const { source } = publication
  const isProjected = outlook.months.some(({ status }) => status === 'carried')
  return (
    <>
      <Section title={t('outlook:title')} aside={<VatSwitch />}>
        <PriceChart outlook={settled} />
        <PriceTable outlook={outlook} />
        {energyOnly && (
          <p className="hint">{t('outlook:feeUnknown', { first: month(cost.form.from) })}</p>
        )}
        {priced?.estimate.notices.map((notice) => (
          <p key={notice.line + notice.code} className="hint">
            {text(notice.text)}
          </p>
        ))}
        {isProjected && <p className="hint">{t('outlook:method')}</p>}
        <p className="hint">
          {t('bill.source')}{' '}
          {source ? <OutLink href={source.url}>{text(source.title)}</OutLink> : t('outlook:pasted')}
        </p>
      </Section>
      {priced && <Curves outlook={settled} withVat={withVat} />}
    </>
  )
}
