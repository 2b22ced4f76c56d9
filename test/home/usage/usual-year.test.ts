import { expect, test } from 'vitest'
import { blankYear, inHeatUnit } from '../../../src/home/usage/usual-year.ts'
import { homeWith, TODAY } from '../helpers.ts'

const { facts } = homeWith()
const yearWith = (typed: object) => ({ ...blankYear(facts, TODAY), ...typed })

test('a change of unit converts the year and the months, and leaves a mistake as typed', () => {
  const before = yearWith({
    total: '18',
    byMonth: true,
    months: ['2.5', '?x', ...Array(10).fill('')],
  })
  const after = inHeatUnit(before, facts, true)
  expect([after.total, ...after.months.slice(0, 3)]).toEqual(['18000', '2500', '?x', ''])
  expect(inHeatUnit(after, facts, false)).toEqual(before)
})

test('a figure that was plainly meant in the new unit stays', () => {
  expect(inHeatUnit(yearWith({ total: '18000' }), facts, true).total).toBe('18000')
})
