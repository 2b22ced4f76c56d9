import { expect, test } from 'vitest'
import { ticksFor } from '../../src/ui/parts/charts/ticks.ts'

test.each([
  { values: [160, 501], ticks: [0, 100, 200, 300, 400, 500, 600] },
  { values: [601], ticks: [0, 200, 400, 600, 800] },
  { values: [0.28], ticks: [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3] },
  { values: [-3, 7.5], ticks: [-4, -2, 0, 2, 4, 6, 8] },
  { values: [0, 0], ticks: [0, 1] },
  { values: [], ticks: [0, 1] },
])('an axis for $values has the ticks $ticks', ({ values, ticks }) => {
  expect(ticksFor(values)).toEqual(ticks)
})
