import type { ReactElement, ReactNode } from 'react'
import { CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts'
import { useWords } from '../../context/language/words.ts'
import { StatusTag } from '../bill/StatusTag.tsx'
import { type ChartProps, type ChartRow, patternsIn } from './model.ts'
import { ticksFor } from './ticks.ts'

export const FILL = { width: '100%', height: '100%' }
export const MARGIN = { top: 10, right: 8, bottom: 0, left: 0 }

interface TickProps {
  x: number | string
  y: number | string
  index: number
  payload: { value: unknown }
}

// Every tick is plain SVG text at a fixed interval. Otherwise recharts would measure it in an
// element that it adds to the document's body, which in an embed belongs to the host.
export function tickText(write: (value: number) => string, side: 'left' | 'under') {
  return function Tick({ x, y, payload }: TickProps): ReactElement<SVGElement> {
    const place = side === 'left' ? { dy: 4, textAnchor: 'end' } : { dy: 12, textAnchor: 'middle' }
    return (
      <text x={x} y={y} {...(place as { dy: number; textAnchor: 'end' })}>
        {write(Number(payload.value))}
      </text>
    )
  }
}

function axisWidth(labels: readonly string[]): number {
  return 14 + 7.5 * Math.max(...labels.map(({ length }) => length))
}

export function ValueAxis({ heights }: { heights: readonly number[] }): ReactNode {
  const { number } = useWords()
  const ticks = ticksFor(heights)
  return (
    <>
      <CartesianGrid vertical={false} verticalCoordinatesGenerator={() => []} syncWithTicks />
      <YAxis
        width={axisWidth(ticks.map(number))}
        interval={0}
        ticks={ticks}
        domain={[Math.min(...ticks), Math.max(...ticks)]}
        axisLine={false}
        tickLine={false}
        tick={tickText(number, 'left')}
      />
    </>
  )
}

function Figures({
  row,
  series,
  rows,
  write,
  statusNames,
}: ChartProps & { row: ChartRow }): ReactNode {
  const marked = patternsIn(rows)
  return (
    <div className="tip">
      <b>{row.name}</b>
      {series.map(({ name }, index) => {
        const value = row.values[index]
        return (
          value && (
            <p key={index}>
              {name}: {write(value.amount)}{' '}
              <StatusTag
                status={marked.find((each) => each === value.status)}
                names={statusNames}
              />
            </p>
          )
        )
      })}
    </div>
  )
}

/** A live region, as recharts' own tooltip is: nothing else tells a screen reader of an arrow key. */
export function RowTooltip(chart: ChartProps): ReactNode {
  return (
    <Tooltip
      // A row without figures is still named.
      filterNull={false}
      isAnimationActive={false}
      content={({ active, activeIndex }) => {
        const row = chart.rows[Number(activeIndex ?? NaN)]
        return <div role="status">{active && row && <Figures {...chart} row={row} />}</div>
      }}
    />
  )
}

/** The lower axis of a chart with a row for each month, year or day. */
export function RowAxis({ rows }: Pick<ChartProps, 'rows'>): ReactNode {
  const tick = ({ x, y, index }: TickProps): ReactElement<SVGElement> => (
    <g>
      {(rows[index]?.ticks ?? []).map((text, narrow) => (
        <text
          key={narrow}
          className={narrow ? 'narrow' : 'wide'}
          x={x}
          y={y}
          dy={12}
          textAnchor="middle"
        >
          {text}
        </text>
      ))}
      <text className="wide" x={x} y={y} dy={27} textAnchor="middle">
        {rows[index]?.under}
      </text>
      {/* Moved apart, so that a December that opens the chart leaves room for January's year. */}
      <text className="narrow" x={x} y={y} dx={index === 0 ? -5 : 8} dy={27} textAnchor="middle">
        {rows[index]?.under}
      </text>
    </g>
  )
  return (
    <XAxis
      dataKey="name"
      interval={0}
      height={rows.some(({ under }) => under) ? 40 : 24}
      tickLine={false}
      tick={tick}
    />
  )
}

/** Floats are good enough to draw with. */
export function heightOf(index: number): (row: ChartRow) => number | undefined {
  return ({ values }) => values[index] && Number(values[index].exact ?? values[index].amount)
}
