import type { Budget, YearPair } from '../../home/cost/budget.ts'
import type { Priced } from '../../home/cost/cost.ts'
import { isCompany } from '../../home/facts.ts'
import type { Home } from '../../home/home.ts'
import type { Service, Text } from '../../pricing/tariff/types.ts'
import type { Words } from '../../ui/context/language/words.ts'
import type { CsvCell } from '../../ui/parts/export/csv.ts'
import { buildingGrounds, groundsOf } from './grounds.ts'

export interface SheetRow {
  name: string
  /** Euros. */
  amounts: (string | undefined)[]
  weight?: 'subtotal' | 'total'
}

export interface SheetTable {
  head: string[]
  rows: SheetRow[]
  /** The column whose amounts are changes, and so have a sign. */
  signed?: number
}

/** The budget in words and tables. The page and the spreadsheet are both made from this. */
export interface BoardSheet {
  title: string
  subtitle: string
  lines: SheetTable
  /** Why a service has no change from the year before. */
  notes: string[]
  months: SheetTable
  reserve: SheetTable
  weather?: SheetTable
  grounds: string[]
}

export interface SheetSource {
  budget: Budget
  priced: readonly Priced[]
  home: Home
  year: number
  town: string
  date: string
}

function shareKeys({ facts }: Home): ('perArea' | 'perDwelling')[] {
  return isCompany(facts) ? ['perArea', 'perDwelling'] : ['perArea']
}

function linesTable({ budget, year, home }: SheetSource, { t, text }: Words<'budget'>): SheetTable {
  const hasChange = budget.supplies.some(({ change }) => change !== undefined)
  const row = (
    name: string,
    { before, amount, change }: YearPair,
    weight?: SheetRow['weight'],
  ): SheetRow => ({
    name,
    amounts: hasChange ? [before, amount, change] : [before, amount],
    weight,
  })
  const { shares, sharesBefore } = budget
  const names = budget.supplies.flatMap(({ lines }) => lines.map(({ label }) => text(label)))
  const lineName = (label: Text, service: Service): string =>
    names.filter((name) => name === text(label)).length > 1
      ? `${text(label)}, ${t(`services.${service}`).toLowerCase()}`
      : text(label)
  return {
    head: [
      t('charts.charge'),
      String(year - 1),
      String(year),
      ...(hasChange ? [t('budget:change')] : []),
    ],
    signed: 2,
    rows: [
      ...budget.supplies.flatMap((supply) => [
        ...supply.lines.map((line) => row(lineName(line.label, supply.service), line)),
        row(t(`budget:subtotal.${supply.service}`), supply, 'subtotal'),
      ]),
      row(t('charts.total'), budget.total, 'total'),
      ...shareKeys(home).map((key) => ({
        name: t(`budget:${key}`),
        amounts: [sharesBefore?.[key], shares[key], ...(hasChange ? [undefined] : [])],
      })),
    ],
  }
}

export function sheetOf(source: SheetSource, words: Words<'budget'>): BoardSheet {
  const { t, monthName } = words
  const { budget, priced, home, year, date } = source
  const { supplies, total, reserve, weather } = budget
  const single = (name: string, amount: string, weight?: SheetRow['weight']): SheetRow => ({
    name,
    amounts: [amount],
    weight,
  })
  const usesPeople = priced.some(({ usage }) => usage.normal?.isMeasured === false)
  const vat = t(home.withVat ? 'total.withVat' : 'total.withoutVat')
  return {
    title: t('budget:title', { year }),
    subtitle: [home.name.trim(), date, t('budget:inEuros', { vat })].filter(Boolean).join(' · '),
    lines: linesTable(source, words),
    notes: supplies
      .filter(({ isComparable }) => !isComparable)
      .map(({ service }) => t(`budget:otherBasis.${service}`, { year, before: year - 1 })),
    months: {
      head: [
        t('fields.month'),
        ...supplies.map(({ service }) => t(`pages.${service}.name`)),
        t('charts.total'),
      ],
      rows: total.months.map((amount, index) => ({
        name: monthName(index + 1),
        amounts: [...supplies.map(({ months }) => months[index]), amount],
      })),
    },
    reserve: {
      head: [t('budget:reserve'), String(year)],
      rows: [
        single(t('budget:likely'), total.amount),
        ...(weather ? [single(t('budget:forCold'), reserve.cold)] : []),
        single(
          t(priced.some(({ usage }) => usage.guess) ? 'budget:forUncertainty' : 'budget:forPrices'),
          reserve.uncertainty,
        ),
        single(t('budget:rounding'), reserve.rounding),
        single(t('budget:roundedUp'), reserve.amount, 'total'),
        ...shareKeys(home).flatMap((key) =>
          reserve.shares[key] ? single(t(`budget:${key}`), reserve.shares[key]) : [],
        ),
      ],
    },
    weather: weather && {
      head: [t('budget:weather'), String(year)],
      rows: [single(t('whatIf.cold'), weather.cold), single(t('whatIf.mild'), weather.mild)],
    },
    grounds: [
      buildingGrounds(source, words),
      ...priced.map((cost) => groundsOf(cost, source, words)),
      ...(usesPeople && home.facts.people === null ? [t('budget:grounds.examplePeople')] : []),
      t('budget:grounds.same'),
    ],
  }
}

export function sheetRows(sheet: BoardSheet, { t }: Words<'budget'>): CsvCell[][] {
  const { lines, reserve, weather, months } = sheet
  const tables = [lines, reserve, weather ?? [], months]
    .flat()
    .flatMap(({ head, rows }) => [
      head.map((name, index) => (index > 0 ? `${name} (€)` : name)),
      ...rows.map(({ name, amounts }) => [
        name,
        ...amounts.map((number) => (number ? { number } : '')),
      ]),
      [],
    ])
  return [
    [sheet.title],
    [sheet.subtitle],
    [],
    ...tables,
    ...sheet.notes.map((each) => [each]),
    [t('budget:restsOn')],
    ...sheet.grounds.map((each) => [each]),
  ]
}
