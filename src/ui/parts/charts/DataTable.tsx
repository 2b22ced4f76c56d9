import type { ReactNode } from 'react'
import { leastSure } from '../../../pricing/results.ts'
import { isMixed, StatusTag } from '../bill/StatusTag.tsx'
import { useWords } from '../../context/language/words.ts'
import type { ChartRow, ChartValue } from './model.ts'

/** Scrolls sideways by itself, by keyboard too, where the column is too narrow for it. */
export function ScrollTable({
  title,
  head,
  children,
}: {
  title: string
  head: readonly ReactNode[]
  children: ReactNode
}): ReactNode {
  return (
    <div className="table" role="group" aria-label={title} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {head.map((name, index) => (
              <th key={index} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        {children}
      </table>
    </div>
  )
}

export interface TableProps {
  title: string
  /** The heading of the first column. */
  corner: string
  series: readonly { name: string; write?(amount: string): string }[]
  rows: readonly ChartRow[]
  foot?: ChartRow
  note?: string
  write(amount: string): string
}

function withStatus(values: ChartRow['values']): Required<ChartValue>[] {
  return values.filter((value): value is Required<ChartValue> => value?.status !== undefined)
}

export function DataTable({ title, corner, series, rows, foot, write }: TableProps): ReactNode {
  const { t } = useWords()
  const standings = rows.map(({ values }) => ({ status: leastSure(withStatus(values)) }))
  const marked = isMixed(standings)
  const draw = ({ name, values }: ChartRow, key: number): ReactNode => {
    return (
      <tr key={key}>
        <th scope="row">
          {name} {marked && <StatusTag status={leastSure(withStatus(values))} />}
        </th>
        {series.map((column, index) => (
          <td key={index}>
            {values[index] ? (column.write ?? write)(values[index].amount) : t('charts.unknown')}
          </td>
        ))}
      </tr>
    )
  }
  return (
    <ScrollTable title={title} head={[corner, ...series.map(({ name }) => name)]}>
      <tbody>{rows.map(draw)}</tbody>
      {foot && <tfoot>{draw(foot, 0)}</tfoot>}
    </ScrollTable>
  )
}
