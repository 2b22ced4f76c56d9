import { expect, test } from 'vitest'
import { readDay, stretchesOf } from '../../src/common/day.ts'

test.each([
  ['1.7.2026', '2026-07-01'],
  [' 01/07/26 ', '2026-07-01'],
  ['1,7,2026.', '2026-07-01'],
  ['2026-07-01', '2026-07-01'],
  ['29.2.2028', '2028-02-29'],
  ['29.2.2026', undefined],
  ['31.9.2026', undefined],
  ['7.13.2026', undefined],
  ['1.7.202', undefined],
  ['1.7.', undefined],
  ['2026-07', undefined],
  ['July', undefined],
])('%j is %s', (typed, day) => {
  expect(readDay(typed)).toBe(day)
})

test('a period is cut at each new month, and before a day within one', () => {
  const stretches = stretchesOf('2026-01-20', '2026-03-05', '2026-02-11')
  expect(stretches.map(({ first, days }) => `${first} ${days}`)).toEqual([
    '2026-01-20 12',
    '2026-02-01 10',
    '2026-02-11 18',
    '2026-03-01 5',
  ])
})
