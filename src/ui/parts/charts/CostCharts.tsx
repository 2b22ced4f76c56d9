import type { ReactNode } from 'react'
import type { Ledger, LedgerCharge } from '../../../home/cost/ledger.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { useWords, type Words } from '../../context/language/words.ts'
import { Chart, FoldedTable } from './Chart.tsx'
import type { Series } from './model.ts'
import { monthRow } from './month-row.ts'

const TONES = 4

function chargeSeries(charges: readonly LedgerCharge[], { t, text }: Words): Series[] {
  return charges.map((charge) => {
    const { service } = charge.cost.tariff
    const name = text(charge.label)
    const isTwin = charges.some((other) => other !== charge && text(other.label) === name)
    const place = charges.filter(({ cost }) => cost === charge.cost).indexOf(charge)
    return {
      name: isTwin ? `${name}, ${t(`services.${service}`).toLowerCase()}` : name,
      tone: `${place < TONES ? service : 'other'}-${(place % TONES) + 1}`,
    }
  })
}

/** Months within a tenth of each other would draw as twelve equal bars. */
function isLevel({ months }: Ledger): boolean {
  const amounts = months.map(({ exact }) => Number(exact))
  return Math.max(...amounts) <= Math.min(...amounts) * 1.1
}

export function MonthChart({ ledger }: { ledger: Ledger }): ReactNode {
  const words = useWords()
  const { t, euros, quantity } = words
  const { charges, months } = ledger
  const series = chargeSeries(charges, words)
  const costs = [...new Set(charges.map(({ cost }) => cost))]
  const incomplete = costs[0]?.meter?.incomplete ?? []
  const rows = months.map(({ month }, index) => {
    const { name, ...axis } = monthRow(month, index, months.length, words)
    const values = charges.map(({ cells }) => cells[index])
    return {
      name: incomplete.includes(month) ? t('meter.partMonth', { month: name }) : name,
      ...axis,
      values,
    }
  })
  const usages = costs.map(({ tariff }) => ({
    name: t(`usage.of.${tariff.service}`),
    write: (figure: string) => quantity(figure, USAGE_UNITS[tariff.service]),
  }))
  const table = {
    series: [{ name: t('charts.total') }, ...series, ...usages],
    rows: rows.map((row, index) => {
      const used = costs.map(({ request }) => ({ amount: String(request.usage[index]) }))
      return { ...row, values: [months[index], ...row.values, ...used] }
    }),
    foot: {
      name: t('charts.total'),
      values: [
        ...[ledger, ...charges].map(({ amount }) => ({ amount })),
        ...ledger.usage.map((amount) => ({ amount })),
      ],
    },
  }
  const title = t('charts.byMonth')
  const whole = { ...table, title, corner: t('fields.month'), write: euros }
  const note = ledger.rough ? t('charts.rounded') : undefined
  if (isLevel(ledger))
    return <FoldedTable {...whole} note={note} summary={t('charts.monthTable')} />
  return (
    <Chart
      kind="columns"
      title={title}
      unit="€"
      corner={t('fields.month')}
      series={series}
      rows={rows}
      write={euros}
      table={{ ...table, note }}
    />
  )
}
