import { splitName } from '../formula/syntax.ts'
import type { Prepared } from '../prepared.ts'
import { isTable } from '../price-book.ts'
import { columnsOf } from '../table.ts'
import { FIRST_VAT_MONTH } from '../vat.ts'
import { checkTable, type Report } from './check-tables.ts'
import type { Price, PriceList } from './types.ts'

function checkPrice(price: Price, list: PriceList, path: string, report: Report): void {
  if (typeof price === 'string') return
  const { perMonth, byMonth, seasons, confirmed, forecast } = price
  const forms = [perMonth, byMonth, seasons, confirmed ?? forecast].filter(Boolean)
  if (forms.length !== 1) {
    report(path, 'must have just one of "perMonth", "byMonth", "seasons" or "confirmed".')
    return
  }
  const monthly = byMonth ?? [...(confirmed ?? []), ...(forecast ?? [])]
  if (monthly.length > 0 && monthly.length !== 12) {
    report(path, `has ${monthly.length} monthly prices. Give exactly twelve.`)
  }
  if ((confirmed ?? forecast) && list.to) {
    report(path, 'covers twelve months by itself. Remove "to" from its list.')
  }
  for (let month = 1; seasons && month <= 12; month++) {
    const count = seasons.filter(({ months }) => months.includes(month)).length
    if (count === 0) report(`${path}.seasons`, `has a gap: add month ${month} to a season.`)
    if (count > 1) report(`${path}.seasons`, `overlap: keep month ${month} in one season only.`)
  }
}

function checkList(list: PriceList, prepared: Prepared, path: string, report: Report): void {
  const declared = Object.keys(prepared.tariff.prices ?? {})
  const undeclared = (name: string): string =>
    `is not a declared price. Check its spelling, or add "${name}" with a label and a unit to the "prices" at the top of the file.`

  if (list.to && list.to < list.from) report(`${path}.to`, 'is before "from". Correct one of them.')
  if (!/^(0|[1-9]\d(\.\d*[1-9])?)$/.test(list.includesVat)) {
    report(`${path}.includesVat`, 'is not a VAT rate. Write it in per cent: "0", "24" or "25.5".')
  }
  for (const [name, price] of Object.entries(list.prices ?? {})) {
    if (!declared.includes(name)) report(`${path}.prices.${name}`, undeclared(name))
    checkPrice(price, list, `${path}.prices.${name}`, report)
  }
  for (const [name, table] of Object.entries(list.tables ?? {})) {
    const here = `${path}.tables.${name}`
    checkTable(table, prepared, here, report)
    const columns = new Set(table.rows.flatMap(columnsOf).map((column) => `${name}.${column}`))
    for (const column of columns) {
      if (!declared.includes(column)) report(`${path}.tables.${column}`, undeclared(column))
    }
    for (const price of declared.filter((each) => splitName(each)[0] === name)) {
      if (!columns.has(price)) report(here, `lacks the price "${price}". Add it to each row.`)
    }
  }
  list.unchanged?.forEach((name, index) => {
    const earlier = prepared.listings.get(name)?.find((each) => each.list.from < list.from)
    const here = `${path}.unchanged[${index}]`
    if (!earlier) report(here, `names "${name}", which no earlier list has. Check its spelling.`)
    else if (typeof earlier.content === 'object' && !isTable(earlier.content)) {
      if (earlier.content.confirmed ?? earlier.content.forecast) {
        report(here, `names "${name}", a publication of twelve months. Give its new prices.`)
      }
    }
  })
}

export function checkLists(prepared: Prepared, report: Report): void {
  const { tariff, firstMonth } = prepared
  const seen = new Set<string>()
  tariff.lists?.forEach((list, index) => {
    checkList(list, prepared, `lists[${index}]`, report)
    const names = [list.prices, list.tables].flatMap((each) => Object.keys(each ?? {}))
    for (const name of [...names, ...(list.unchanged ?? [])]) {
      if (seen.has(list.from + name)) {
        report(`lists[${index}]`, `gives "${name}" a second time from ${list.from}. Keep one.`)
      }
      seen.add(list.from + name)
    }
  })
  if (firstMonth < FIRST_VAT_MONTH) {
    report('from', `must be ${FIRST_VAT_MONTH} or later: Taksa knows VAT from then on. Set it.`)
  }
  for (const name of Object.keys(tariff.prices ?? {})) {
    const [head, column] = splitName(name)
    const standing = prepared.standing(head, firstMonth)
    if (!standing || isTable(standing.content) !== (column !== undefined)) {
      const mend = 'Add it to the first list, as "0" if it was not charged then.'
      report(`prices.${name}`, `has no price for the first month, ${firstMonth}. ${mend}`)
    }
  }
}
