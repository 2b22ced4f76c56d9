import type { ReactNode } from 'react'
import { Line, LineChart, ReferenceDot, XAxis } from 'recharts'
import { type ChartProps, type CurveProps, DASHES } from './model.ts'
import { FILL, heightOf, MARGIN, RowAxis, RowTooltip, tickText, ValueAxis } from './parts.tsx'

export { Columns } from './columns.tsx'

export function Lines(props: ChartProps): ReactNode {
  return (
    <LineChart
      responsive
      style={FILL}
      margin={{ ...MARGIN, right: 18 }}
      data={props.rows}
      aria-label={props.title}
    >
      <ValueAxis
        heights={props.rows.flatMap((row) =>
          props.series.map((_, index) => heightOf(index)(row) ?? 0),
        )}
      />
      <RowAxis rows={props.rows} />
      <RowTooltip {...props} />
      {props.series.map(({ tone }, index) => (
        <Line
          key={index}
          className={tone}
          dataKey={heightOf(index)}
          strokeDasharray={DASHES[index % DASHES.length]}
          dot={props.hasDots ? { className: tone } : false}
          activeDot={false}
          isAnimationActive={false}
        />
      ))}
    </LineChart>
  )
}

export function Curve({ title, points, here, corners, stepped, writeX }: CurveProps): ReactNode {
  const data = points.map(({ x, y }) => ({ x: Number(x), y: Number(y) }))
  const first = data[0]?.x ?? 0
  const last = data.at(-1)?.x ?? 0
  // Corners that crowd the one before would overprint it.
  const ticks = corners
    .map(Number)
    .filter((x, index, all) => index === 0 || x - (all[index - 1] ?? 0) > (last - first) / 14)
  return (
    <LineChart
      responsive
      style={FILL}
      margin={{ ...MARGIN, right: 24 }}
      data={data}
      accessibilityLayer={false}
      role="img"
      aria-label={title}
    >
      <ValueAxis heights={data.map(({ y }) => y)} />
      <XAxis
        type="number"
        dataKey="x"
        domain={[first, last]}
        ticks={ticks}
        interval={0}
        height={24}
        tick={tickText((x) => writeX(String(Math.round(x * 10) / 10)), 'under')}
      />
      <Line
        className="heat-1"
        dataKey="y"
        type={stepped ? 'stepAfter' : 'linear'}
        dot={false}
        activeDot={false}
        isAnimationActive={false}
      />
      <ReferenceDot className="here" x={Number(here.x)} y={Number(here.y)} r={7} />
    </LineChart>
  )
}
