import { estimate, estimateHome, tariffs } from '../src/index.ts'
import { median, type Row } from './figures.ts'
import { publicodesYear } from './publicodes-model.ts'

const USAGE = [25, 6.5, 12, 19, 32.25, 42, 47, 44, 40.5, 28, 15, 8]
const CALLS = 200
const ROUNDS = 15

type Year = (usage: string[], power: string) => number

const taksa: Year = (usage, power) =>
  Number(
    estimate(tariffs['helen-property']!, {
      from: '2025-07',
      usage,
      inputs: { power },
    }).gross,
  )

/** Usage is guessed and prices are indexed, so both services are priced at both ends too. */
const home: Year = (_, figure) =>
  Number(
    estimateHome({
      town: 'helsinki',
      from: '2027-01',
      building: 'detached',
      floorArea: (90 + Number(figure) / 5).toFixed(2),
      people: String(1 + (Math.round(Number(figure)) % 6)),
    }).range?.high,
  )

/** No two calls have the same inputs. */
function calls(months: number, round: number): Parameters<Year>[] {
  return Array.from({ length: CALLS }, (_, call) => [
    Array.from({ length: months }, (_, month) =>
      (USAGE[month % 12]! + (round * CALLS + call) / 1000).toFixed(3),
    ),
    (5 + call * 4.1 + round / 10).toFixed(1),
  ])
}

function microseconds(year: Year, inputs: Parameters<Year>[]): number {
  const start = performance.now()
  for (const each of inputs) year(...each)
  return ((performance.now() - start) * 1000) / inputs.length
}

export function benchEngine(): Row[] {
  const publicodes = publicodesYear()
  // Taksa rounds each of its thirteen lines to the cent.
  for (const each of calls(12, 0)) {
    if (Math.abs(taksa(...each) - publicodes(...each)) > 0.07)
      throw new Error(`The sums differ for ${each}`)
  }
  const rounds = Array.from({ length: ROUNDS }, (_, round) => [
    microseconds(taksa, calls(12, round)),
    microseconds(publicodes, calls(12, round)),
    microseconds(taksa, calls(120, round)),
    microseconds(home, calls(12, round)),
  ])
  const [year, other, decade, house] = [0, 1, 2, 3].map((index) =>
    median(rounds.map((round) => round[index]!)),
  ) as [number, number, number, number]
  return [
    {
      what: '`estimate`, a year of `helen-property`',
      result: `${year.toFixed(0)} µs, ${(year / other).toFixed(2)} of Publicodes’ ${other.toFixed(0)} µs`,
      target: '0.5 of Publicodes',
      met: year <= other / 2,
    },
    {
      what: '`estimateHome`, a Helsinki house with ranges',
      result: `${house.toFixed(0)} µs, ${(house / other).toFixed(1)} times that Publicodes bill`,
      target: '2 times',
      met: house <= 2 * other,
    },
    {
      what: '120 months against 12',
      result: `${(decade / year).toFixed(1)} times`,
      target: '11 times',
      met: decade <= 11 * year,
    },
  ]
}
