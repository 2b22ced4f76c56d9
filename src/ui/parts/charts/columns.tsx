import { memo, type ReactNode, useId } from 'react'
import { Bar, BarChart, DefaultZIndexes, usePlotArea, YAxis, ZIndexLayer } from 'recharts'
import { useWords } from '../../context/language/words.ts'
import { type ChartProps, type ChartRow, patternsIn } from './model.ts'
import {
  type AxisRow,
  axisWidth,
  ChartContext,
  FILL,
  heightOf,
  MARGIN,
  RowAxis,
  useChart,
} from './parts.tsx'
import { stacked, ticksFor } from './ticks.ts'

const WIDEST = 56
const FILLED = 0.72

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

function piecesOf(row: ChartRow): [from: number, to: number][] {
  return stacked(row.values.map((_, index) => heightOf(index)(row) ?? 0))
}

function ticksOf(rows: readonly ChartRow[]): number[] {
  return ticksFor(
    rows.flatMap((row) => [...piecesOf(row).flat(), Number(row.values[0]?.range?.high ?? 0)]),
  )
}

/** The scale and the stacks. A piece is patterned if its price is less sure than others. */
function Stacks(): ReactNode {
  const { number } = useWords()
  const { rows, series } = useChart()
  const [id, area] = [useId(), usePlotArea()]
  if (!area) return null
  const ticks = ticksOf(rows)
  const [low, high] = [Math.min(...ticks), Math.max(...ticks)]
  const at = (value: number): number => area.y + (area.height * (high - value)) / (high - low)
  const step = area.width / rows.length
  const width = Math.max(0, Math.min(WIDEST, step * FILLED))
  const patterned = patternsIn(rows)

  function stack(row: ChartRow, place: number): ReactNode {
    const middle = (area?.x ?? 0) + step * (place + 0.5)
    const { range } = row.values[0] ?? {}
    const pieces = piecesOf(row).map(([start, end], index) => {
      const [from, to, status] = [at(start), at(end), row.values[index]?.status]
      if (from === to) return null
      const box = {
        x: middle - width / 2,
        y: Math.min(from, to),
        width,
        height: Math.abs(from - to),
      }
      return (
        <g key={index} className={row.tone ?? series[index]?.tone}>
          <rect className="bar" {...box} />
          {status && patterned.includes(status) && <rect {...box} fill={`url(#${id}${status})`} />}
        </g>
      )
    })
    return (
      <g key={place}>
        {pieces}
        {range && (
          <path
            className="whisker"
            d={`M${middle - 4} ${at(+range.high)}h8m-4 0V${at(+range.low)}m-4 0h8`}
          />
        )}
      </g>
    )
  }

  return (
    <ZIndexLayer zIndex={DefaultZIndexes.bar}>
      {patterned.length > 0 && <Patterns id={id} />}
      {ticks.map((tick, index) => (
        <g key={index} className="scale">
          <line x1={area.x} x2={area.x + area.width} y1={at(tick)} y2={at(tick)} />
          <text x={area.x - 8} y={at(tick)} dy={4} textAnchor="end">
            {number(tick)}
          </text>
        </g>
      ))}
      {rows.map(stack)}
    </ZIndexLayer>
  )
}

interface FrameProps {
  title: string
  rows: AxisRow[]
  left: number
}

/**
 * recharts lays a chart out in work that cannot be interrupted, and a key would wait for it. So it
 * has only what seldom changes: the size, the rows, and the pointer and the keys that move on them.
 */
const Frame = memo(
  ({ title, rows, left }: FrameProps): ReactNode => (
    <BarChart responsive style={FILL} margin={{ ...MARGIN, left }} data={rows} aria-label={title}>
      <YAxis hide />
      <RowAxis rows={rows} />
      {/* The tooltip needs an item to be about. */}
      <Bar dataKey={() => 1} shape={<g />} isAnimationActive={false} />
      <Stacks />
    </BarChart>
  ),
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
)

/** Room for five characters, so that the frame stays as it is from tens of euros to thousands. */
const LEAST_LABEL = '0 000'

export function Columns(props: ChartProps): ReactNode {
  const { number } = useWords()
  const rows = props.rows.map(({ name, ticks, under }) => ({ name, ticks, under }))
  const left = axisWidth([LEAST_LABEL, ...ticksOf(props.rows).map(number)])
  return (
    <ChartContext value={props}>
      <Frame title={props.title} rows={rows} left={left} />
    </ChartContext>
  )
}
