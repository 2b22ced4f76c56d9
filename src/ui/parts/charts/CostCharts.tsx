import type { ReactNode } from 'react'
import type { Ledger, LedgerCharge } from '../../../answers/ledger.ts'
import { USAGE_UNITS } from '../../../pricing/scope.ts'
import { useWords, type Words } from '../../context/language/words.ts'
import { Chart } from './Chart.tsx'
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
  return (
    <Chart
      kind="columns"
      title={t('charts.byMonth')}
      unit="€"
      corner={t('fields.month')}
      series={series}
      rows={rows}
      write={euros}
      table={table}
    />
  )
}

export function ChargeChart({ ledger }: { ledger: Ledger }): ReactNode {
  const words = useWords()
  const { t, euros } = words
  const rows = chargeSeries(ledger.charges, words).map((series, index) => ({
    ...series,
    values: [ledger.charges[index]],
  }))
  return (
    <Chart
      kind="rows"
      title={t('charts.byCharge')}
      corner={t('charts.charge')}
      series={[{ name: t('charts.total'), tone: '' }]}
      rows={rows}
      write={euros}
      table={{ foot: { name: t('charts.total'), values: [{ amount: ledger.amount }] } }}
    />
  )
}
