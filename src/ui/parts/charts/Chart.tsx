import type { ReactNode } from 'react'
import { Deferred } from '../../context/Deferred.tsx'
import { importChunk } from '../../context/import-chunk.ts'
import { useWords } from '../../context/language/words.ts'
import { retryableLazy } from '../../context/lazy.tsx'
import { Fold } from '../../kit/Fold.tsx'
import { DataTable, type TableProps } from './DataTable.tsx'
import type * as Drawings from './drawings.tsx'
import { type ChartProps, type CurveProps, DASHES, patternsIn } from './model.ts'

const drawings = (): Promise<typeof Drawings> =>
  importChunk('drawings', () => import('./drawings.tsx'))

const KINDS = {
  columns: retryableLazy(async () => ({ default: (await drawings()).Columns })),
  lines: retryableLazy(async () => ({ default: (await drawings()).Lines })),
}
const Curve = retryableLazy(async () => ({ default: (await drawings()).Curve }))

type Props = ChartProps &
  Pick<TableProps, 'corner'> & {
    kind: keyof typeof KINDS
    /** What the figures on the axis are in. */
    unit?: string
    /** Changes to the table of the figures, or `false` where the page has that table already. */
    table?: Partial<TableProps> | false
  }

function Legend({ kind, series, rows, statusNames }: Props): ReactNode {
  const { t } = useWords()
  const ranged = rows.some(({ values }) => values[0]?.range)
  return (
    <ul className="legend">
      {series.length > 1 &&
        series.map(({ name, tone }, index) => (
          <li key={index} className={tone}>
            {kind === 'lines' ? (
              <svg width="30" height="6" aria-hidden>
                <path d="M0 3H30" strokeDasharray={DASHES[index % DASHES.length]} />
              </svg>
            ) : (
              <i />
            )}
            {name}
          </li>
        ))}
      {kind !== 'lines' &&
        patternsIn(rows).map((status) => (
          <li key={status}>
            <i className={status} />
            {statusNames?.[status] ?? t(`status.${status}`)}
          </li>
        ))}
      {ranged && (
        <li>
          <svg width="10" height="14" aria-hidden>
            <path className="whisker" d="M1 1H9M5 1V13M1 13H9" />
          </svg>
          {t('charts.range')}
        </li>
      )}
    </ul>
  )
}

export function FoldedTable({ summary, ...table }: TableProps & { summary?: string }): ReactNode {
  const { t } = useWords()
  const title = (
    <>
      {t('charts.table')}
      <span className="unseen">: {table.title}</span>
    </>
  )
  return (
    <Fold title={summary ?? title}>
      <DataTable {...table} />
      {table.note && <p className="hint">{table.note}</p>}
    </Fold>
  )
}

/** A chart in a space kept for it, with its legend and its figures as a table. */
export function Chart(props: Props): ReactNode {
  const { kind, unit, corner, table, ...chart } = props
  const Drawing = KINDS[kind]
  return (
    <figure className="chart">
      <figcaption>{unit ? `${chart.title},\u00a0${unit}` : chart.title}</figcaption>
      <div className="drawing">
        <Deferred>
          <Drawing {...chart} />
        </Deferred>
      </div>
      <Legend {...props} />
      {table !== false && <FoldedTable {...chart} corner={corner} {...table} />}
    </figure>
  )
}

interface CurveChartProps extends CurveProps {
  xName: string
  children: ReactNode
}

export function CurveChart({ xName, children, ...curve }: CurveChartProps): ReactNode {
  const { title, points, write, writeX } = curve
  const rows = points.map(({ x, y }) => ({ name: writeX(x), values: [{ amount: y }] }))
  return (
    <figure className="chart">
      <figcaption>{title}</figcaption>
      {children}
      <div className="drawing low">
        <Deferred>
          <Curve {...curve} />
        </Deferred>
      </div>
      <FoldedTable
        title={title}
        corner={xName}
        series={[{ name: title }]}
        rows={rows}
        write={write}
      />
    </figure>
  )
}
