import { expect, test } from 'vitest'
import { calendarBill, miss, realLists } from '../../scripts/type-bills.ts'
import { typicalTariff } from '../../scripts/typical.ts'
import { tariffs } from '../../src/index.ts'
import { TYPE_BUILDINGS } from '../../src/tariffs/type-buildings.ts'

// In a finished year, so that a new year of the index does not count as a change.
test.each(['water', 'heat'] as const)(
  'typical-%s is within a fiftieth of what "npm run typical" writes',
  (service) => {
    const fresh = typicalTariff(service, realLists(service))
    const shipped = tariffs[`typical-${service}`]!
    expect({ ...shipped, lists: [] }).toEqual({ ...fresh, lists: [] })
    for (const type of TYPE_BUILDINGS[service]) {
      const [old, now] = [shipped, fresh].map((tariff) => calendarBill(tariff, type, 2025).net)
      expect(Math.abs(miss(old!, now!))).toBeLessThan(0.02)
    }
  },
)
