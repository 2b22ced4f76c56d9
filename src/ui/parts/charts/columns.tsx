import { type ReactNode, useId } from 'react'
import { Bar, BarChart, type BarShapeProps, ErrorBar } from 'recharts'
import { type ChartProps, type ChartRow, patternsIn } from './model.ts'
import { FILL, heightOf, MARGIN, RowAxis, RowTooltip, ValueAxis } from './parts.tsx'

function Patterns({ id }: { id: string }): ReactNode {
  return (
    <defs>
      <pattern
        id={`${id}forecast`}
        width="6"
        height="6"
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <rect className="pattern" width="2.5" height="6" />
      </pattern>
      <pattern id={`${id}carried`} width="6" height="6" patternUnits="userSpaceOnUse">
        <circle className="pattern" cx="3" cy="3" r="1" />
      </pattern>
      <pattern id={`${id}typical`} width="5" height="5" patternUnits="userSpaceOnUse">
        <rect className="pattern" width="5" height="1.5" />
      </pattern>
    </defs>
  )
}

interface PieceProps extends Pick<BarShapeProps, 'x' | 'y' | 'width' | 'height'> {
  tone: string
  /** The id of a pattern to lay over the colour. */
  pattern?: string
}

/** One series' share of a column. A credit comes with a negative height, which SVG does not draw. */
function Piece({ x, y, width, height, tone, pattern }: PieceProps): ReactNode {
  if (height === 0) return null
  const box = { x, y: Math.min(y, y + height), width, height: Math.abs(height) }
  return (
    <g className={tone}>
      <rect className="bar" {...box} />
      {pattern && <rect {...box} fill={`url(#${pattern})`} />}
    </g>
  )
}

/** What the axis must have room for: a column's charges, its credits and its whisker. */
function extentOf(row: ChartRow): number[] {
  const heights = row.values.map((_, index) => heightOf(index)(row) ?? 0)
  const charges = heights.reduce((sum, height) => sum + Math.max(height, 0), 0)
  const credits = heights.reduce((sum, height) => sum + Math.min(height, 0), 0)
  return [charges, credits, Number(row.values[0]?.range?.high ?? 0)]
}

/** How far the first series' range reaches below and above its value. */
function whiskerOf(row: ChartRow): [below: number, above: number] | undefined {
  const range = row.values[0]?.range
  const height = heightOf(0)(row) ?? 0
  return range && [height - Number(range.low), Number(range.high) - height]
}

/** Stacked columns. A piece is patterned if its price is less sure than others. */
export function Columns(chart: ChartProps): ReactNode {
  const { title, series, rows } = chart
  const id = useId()
  const patterned = patternsIn(rows)

  function patternOf(row: ChartRow, index: number): string | undefined {
    const status = row.values[index]?.status
    return status && patterned.includes(status) ? `${id}${status}` : undefined
  }

  return (
    <BarChart
      responsive
      style={FILL}
      margin={MARGIN}
      data={rows}
      stackOffset="sign"
      barCategoryGap="14%"
      maxBarSize={56}
      aria-label={title}
    >
      <Patterns id={id} />
      <ValueAxis heights={rows.flatMap(extentOf)} />
      <RowAxis rows={rows} />
      <RowTooltip {...chart} />
      {series.map(({ tone }, index) => (
        <Bar
          key={index}
          stackId="column"
          dataKey={heightOf(index)}
          isAnimationActive={false}
          shape={(bar) => {
            const row = bar.payload as ChartRow
            return <Piece {...bar} tone={row.tone ?? tone} pattern={patternOf(row, index)} />
          }}
        >
          {index === 0 && <ErrorBar dataKey={whiskerOf} width={4} isAnimationActive={false} />}
        </Bar>
      ))}
    </BarChart>
  )
}
