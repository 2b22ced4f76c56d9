import type { ReactNode } from 'react'

interface Props {
  low: number
  likely: number
  high: number
  /** The range in words, which is all that a screen reader gets. */
  children: ReactNode
}

/** A range on a scale that starts from zero, so that its width shows how sure the figure is. */
export function RangeBar({ low, likely, high, children }: Props): ReactNode {
  const at = (value: number): string => `${Math.max(0, (value / high) * 96).toFixed(1)}%`
  return (
    <div className="range">
      <svg aria-hidden>
        <rect className="track" y="4" width="100%" height="8" rx="4" />
        <rect className="reach" x={at(low)} y="4" width={at(high - low)} height="8" rx="4" />
        <circle cx={at(likely)} cy="8" r="6.5" />
      </svg>
      <p>{children}</p>
    </div>
  )
}
