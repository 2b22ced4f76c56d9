import type { ReactElement, ReactNode } from 'react'
import { patternsIn, type ChartRow } from './model.ts'

export interface Box {
  x?: number
  y?: number
  width?: number
  height?: number
  payload?: ChartRow
}

export function Patterns({ id }: { id: string }): ReactNode {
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

/** The range of a column's figure. The column's own height gives the scale. */
function Whisker({ x = 0, y = 0, width = 0, height = 0, payload }: Box): ReactNode {
  const { amount, range } = payload?.values[0] ?? {}
  if (!range || !Number(amount)) return null
  const at = (end: string): number => y + height * (1 - Number(end) / Number(amount))
  const [middle, top, bottom] = [x + width / 2, at(range.high), at(range.low)]
  const path = `M${middle - 4} ${top}h8m-4 0V${bottom}m-4 0h8`
  return <path className="whisker" d={path} />
}

/** A bar, patterned if its price is less sure than others in the chart. */
export function barShape(patterns: string, rows: readonly ChartRow[], tone: string, index: number) {
  const patterned = patternsIn(rows)
  return function Shape({ x, y = 0, width = 0, height = 0, payload }: Box): ReactElement {
    const status = payload?.values[index]?.status
    const box = {
      x,
      y: Math.min(y, y + height),
      width: Math.max(0, width),
      height: Math.abs(height),
    }
    return (
      <g className={payload?.tone ?? tone}>
        <rect className="bar" {...box} />
        {status && patterned.includes(status) && (
          <rect {...box} fill={`url(#${patterns}${status})`} />
        )}
        <Whisker {...box} payload={payload} />
      </g>
    )
  }
}
