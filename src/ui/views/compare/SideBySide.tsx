import type { ReactNode } from 'react'
import type { ComparedScenario, Compared } from '../../../answers/comparison.ts'
import type { Service } from '../../../pricing/tariff/types.ts'
import { Chart } from '../../parts/charts/Chart.tsx'
import { ScrollTable } from '../../parts/charts/DataTable.tsx'
import { calendarTicks } from '../../parts/charts/month-row.ts'
import { DownloadCsv } from '../../parts/export/DownloadCsv.tsx'
import { comparisonRows } from '../../parts/export/rows.ts'
import { useWords } from '../../context/language/words.ts'
import { Section } from '../../kit/Section.tsx'
import { columnName } from './ScenarioCards.tsx'

const TONES = ['water-1', 'heat-1', 'other-2', 'other-3']

interface Props {
  columns: readonly ComparedScenario[]
  /** Set when the scenarios have just this service in common. */
  only?: Service
  withVat: boolean
}

export function SideBySide({ columns, only, withVat }: Props): ReactNode {
  const words = useWords('compare')
  const { t, euros, monthName } = words
  const names = columns.map((column, index) => columnName(column, index, words))
  const part = only && t(`home.only.${only}`).toLowerCase()
  const rows = Array.from({ length: 12 }, (_, index) => ({
    name: monthName(index + 1),
    ticks: calendarTicks(index + 1, words),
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
    <Section title={only ? `${t('compare:byMonth')}: ${part}` : t('compare:byMonth')}>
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
      <div className="buttons actions">
        <button type="button" onClick={() => print()}>
          {t('actions.print')}
        </button>
        <DownloadCsv
          rows={() =>
            comparisonRows(
              columns,
              only ? names.map((name) => `${name} (${part})`) : names,
              withVat,
              words,
            )
          }
        />
      </div>
    </Section>
  )
}
