import { BUILDINGS, SERVICES } from '../src/home/home.ts'
import { TYPE_BUILDINGS } from '../src/tariffs/type-buildings.ts'
import { hindcasts, leftOutInTurn, listsAgainstMeans, meanMiss } from './accuracy.ts'
import { coverage } from './coverage.ts'
import { realLists } from './type-bills.ts'

const percent = (share: number): string => `${(share * 100).toFixed(1)} %`

const tried = realLists('water')
  .filter(({ id }) => id === 'hsy-water' || id === 'kajaani-water')
  .flatMap((list) => TYPE_BUILDINGS.water.flatMap((type) => hindcasts(list, type)))
console.table(
  tried.map((each) => ({ ...each, indexed: percent(each.indexed), flat: percent(each.flat) })),
)
for (const years of [1, 2, 3, Infinity]) {
  const within = tried.filter(({ known, year }) => year - known <= years)
  const mean = (way: 'indexed' | 'flat'): string =>
    percent(meanMiss(within.map((each) => each[way])))
  const bills = `${within.length} bills up to ${years} years ahead`
  console.log(`${bills}: mean miss ${mean('indexed')} indexed, ${mean('flat')} flat`)
}

for (const service of SERVICES) {
  const bills = leftOutInTurn(service)
  console.table(bills.map((bill) => ({ ...bill, off: percent(bill.off) })))
  const lists = new Set(bills.map(({ list }) => list))
  const outside = new Set(bills.filter(({ inside }) => !inside).map(({ list }) => list))
  const inside = bills.filter((bill) => bill.inside).length
  console.log(`${service}: ${inside} of ${bills.length} bills inside the typical range`)
  console.log(`${service}: ${lists.size - outside.size} of ${lists.size} lists wholly inside it`)
}

const byMean = listsAgainstMeans()
console.table(byMean.map((bill) => ({ ...bill, off: percent(bill.off) })))
for (const building of BUILDINGS) {
  const bills = byMean.filter((bill) => bill.building === building)
  const inside = bills.filter((bill) => bill.inside).length
  const mean = percent(meanMiss(bills.map(({ off }) => off)))
  console.log(
    `${building}: ${inside} of ${bills.length} inside the mean's range, mean miss ${mean}`,
  )
}

console.table(SERVICES.flatMap(coverage).map((row) => ({ ...row, people: percent(row.people) })))
