import type { ReactNode } from 'react'
import { addMonths, calendarMonth } from '../../common/month.ts'
import { useWords } from '../../ui/context/language/words.ts'
import { Section } from '../../ui/kit/Section.tsx'
import { Chart } from '../../ui/parts/charts/Chart.tsx'
import { ScrollTable } from '../../ui/parts/charts/DataTable.tsx'
import { calendarTicks } from '../../ui/parts/charts/month-row.ts'
import type { Compared, Comparison } from './comparison.ts'
import { monthNames } from './rows.ts'

const TONES = ['water-1', 'heat-1', 'other-2', 'other-3']

export function SideBySide({ comparison }: { comparison: Comparison }): ReactNode {
  const { columns, shared, leftOut, from } = comparison
  const only = leftOut[0] && shared[0]
  const words = useWords('compare')
  const { t, euros } = words
  const names = columns.map(({ name }) => name)
  const counted = only && t(`home.only.${only}`).toLowerCase()
  const rows = monthNames(comparison, words).map((name, index) => ({
    name,
    ticks: calendarTicks(calendarMonth(addMonths(from, index)), words),
    values: columns.map(({ months }) => months[index]),
  }))
  const draw = (name: string, cells: readonly (Compared | undefined)[]): ReactNode => (
    <tr key={name}>
      <th scope="row">{name}</th>
      {cells.map((cell, index) => (
        <td key={index}>
          {cell ? euros(cell.amount) : '–'}{' '}
          {cell?.difference && <small>{euros(cell.difference, true)}</small>}
        </td>
      ))}
    </tr>
  )
  return (
    <Section title={only ? `${t('compare:byMonth')}: ${counted}` : t('compare:byMonth')}>
      <Chart
        kind="lines"
        title={t('charts.byMonth')}
        unit="€"
        corner={t('fields.month')}
        series={names.map((name, index) => ({ name, tone: TONES[index % TONES.length] ?? '' }))}
        rows={rows}
        write={euros}
        table={false}
      />
      <ScrollTable title={t('compare:byMonth')} head={[t('fields.month'), ...names]}>
        <tbody>{rows.map(({ name, values }) => draw(name, values))}</tbody>
        <tfoot>
          {draw(
            t('fields.year'),
            columns.map(({ total }) => total),
          )}
        </tfoot>
      </ScrollTable>
      <p className="hint">{t('compare:differences', { base: names[0] })}</p>
    </Section>
  )
}
