import { type ReactNode, useId } from 'react'
import { Bar, BarChart, Line, LineChart, ReferenceDot, XAxis } from 'recharts'
import { barShape, Patterns } from './bars.tsx'
import { type ChartProps, type CurveProps, DASHES, type ChartRow } from './model.ts'
import { FILL, heightOf, MARGIN, RowAxes, tickText, ValueAxis } from './parts.tsx'

/** Every height that a line, a whisker or a piece of a stack reaches. */
function heights(rows: readonly ChartRow[], stacked: boolean): number[] {
  return rows.flatMap((row) => {
    let top = 0
    const tops = row.values.map((_, i) => (top = (stacked ? top : 0) + (heightOf(i)(row) ?? 0)))
    return [...tops, Number(row.values[0]?.range?.high ?? 0)]
  })
}

export function Columns(props: ChartProps): ReactNode {
  const id = useId()
  return (
    <BarChart
      responsive
      style={FILL}
      margin={MARGIN}
      data={[...props.rows]}
      aria-label={props.title}
      barCategoryGap="14%"
    >
      <Patterns id={id} />
      <RowAxes {...props} heights={heights(props.rows, true)} />
      {props.series.map(({ tone }, index) => (
        <Bar
          key={index}
          stackId="all"
          dataKey={heightOf(index)}
          maxBarSize={56}
          shape={barShape(id, props.rows, tone, index)}
          isAnimationActive={false}
        />
      ))}
    </BarChart>
  )
}

export function Lines(props: ChartProps): ReactNode {
  return (
    <LineChart
      responsive
      style={FILL}
      margin={{ ...MARGIN, right: 18 }}
      data={[...props.rows]}
      aria-label={props.title}
    >
      <RowAxes {...props} heights={heights(props.rows, false)} />
      {props.series.map(({ tone }, index) => (
        <Line
          key={index}
          className={tone}
          dataKey={heightOf(index)}
          strokeDasharray={DASHES[index % DASHES.length]}
          dot={false}
          activeDot={false}
          isAnimationActive={false}
        />
      ))}
    </LineChart>
  )
}

export function Curve({ title, points, here, corners, stepped, writeX }: CurveProps): ReactNode {
  const data = points.map(({ x, y }) => ({ x: Number(x), y: Number(y) }))
  const [first = 0, last = 0] = [data[0]?.x, data.at(-1)?.x]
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
