import type { Budget, YearPair } from '../../../answers/budget.ts'
import type { BudgetYears } from '../../../answers/budget-years.ts'
import { linesOf, type Priced } from '../../../answers/cost.ts'
import type { CsvCell } from '../../../answers/csv.ts'
import { priceAge } from '../../../answers/quotes.ts'
import { dwellingsOf } from '../../../answers/shares.ts'
import type { Service, Text } from '../../../pricing/tariff/types.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { homeEntries, isCompany } from '../../../scenario/home.ts'
import type { Scenario } from '../../../scenario/scenario.ts'
import { isTypical } from '../../../tariffs/catalogue.ts'
import { guessText } from '../../context/language/messages.ts'
import { ownPricesText } from '../../context/language/quote-name.ts'
import { standInText } from '../../context/language/stand-in.ts'
import type { Words } from '../../context/language/words.ts'
import { answerText } from '../../parts/form/answer-text.ts'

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
  months: SheetTable
  reserve: SheetTable
  weather?: SheetTable
  grounds: string[]
}

export interface SheetSource {
  budget: Budget
  priced: readonly Priced[]
  earlier: readonly Priced[]
  rises: BudgetYears['rises']
  scenario: Scenario
  year: number
  town: string
  date: string
}

function shareKeys({ home }: Scenario): ('perArea' | 'perDwelling')[] {
  return isCompany(home) ? ['perArea', 'perDwelling'] : ['perArea']
}

function linesTable(
  { budget, year, scenario }: SheetSource,
  { t, text }: Words<'budget'>,
): SheetTable {
  const row = (
    name: string,
    { before, amount, change }: YearPair,
    weight?: SheetRow['weight'],
  ): SheetRow => ({
    name,
    amounts: [before, amount, change],
    weight,
  })
  const { shares, sharesBefore } = budget
  const names = budget.parts.flatMap(({ lines }) => lines.map(({ label }) => text(label)))
  const lineName = (label: Text, service: Service): string =>
    names.filter((name) => name === text(label)).length > 1
      ? `${text(label)}, ${t(`services.${service}`).toLowerCase()}`
      : text(label)
  return {
    head: [t('charts.charge'), String(year - 1), String(year), t('budget:change')],
    signed: 2,
    rows: [
      ...budget.parts.flatMap((part) => [
        ...part.lines.map((line) => row(lineName(line.label, part.service), line)),
        row(t(`budget:subtotal.${part.service}`), part, 'subtotal'),
      ]),
      row(t('charts.total'), budget.total, 'total'),
      ...shareKeys(scenario).map((key) => ({
        name: t(`budget:${key}`),
        amounts: [sharesBefore?.[key], shares[key], undefined],
      })),
    ],
  }
}

function usageGrounds(
  { tariff: { service }, usage }: Priced,
  source: SheetSource,
  words: Words<'budget'>,
): string {
  const { mode, months } = source.scenario[service]
  const part = source.budget.parts.find((each) => each.service === service)
  const used = words.quantity(part?.used ?? usage.total, USAGE_UNITS[service])
  const given = mode === 'months' ? months.filter(Boolean).length : 0
  if (!usage.guess) return words.t('budget:grounds.given', { used })
  if (given > 0) return words.t('budget:grounds.partly', { used, given })
  return `${words.t('budget:grounds.guessed', { used })} ${guessText(usage.guess, words)}`
}

function groundsOf(cost: Priced, source: SheetSource, words: Words<'budget'>): string {
  const { budget, rises, year } = source
  const { t, text, quantity, month, period } = words
  const { tariff, fields, correction, estimate } = cost
  const { newest, aged, hasOwn } = priceAge(linesOf(estimate))
  const rise = rises[tariff.service]
  // With a rise, what was entered stands unchanged only in the year before.
  const entered =
    (rise && source.earlier.find((each) => each.tariff.service === tariff.service)) || cost
  const { meanPrice } = budget.parts.find(({ service }) => service === tariff.service) ?? {}
  const prices = correction
    ? [t('budget:grounds.bill', { period: period(correction.from, correction.to) })]
    : [
        standInText({ tariff, lines: linesOf(estimate), scenario: source.scenario }, words),
        !isTypical(cost.key) &&
          newest &&
          t('budget:grounds.list', { utility: text(tariff.name), month: month(newest) }),
        estimate.notices.some(({ code }) => code === 'pastList') && t('prices.pastList'),
        hasOwn &&
          t(rise ? 'budget:grounds.ownBefore' : 'budget:grounds.own', {
            year,
            before: year - 1,
            prices: ownPricesText(linesOf(entered.estimate), words),
          }),
      ]
  const inputs = fields
    .filter(
      (field) =>
        !field.input.rare && field.name !== 'home.floorArea' && (field.ends ?? !field.standIn),
    )
    .map(
      (field) =>
        `${text(field.input.label)} ${answerText(field, words)}${field.ends ? ` (${t('budget:guessed')})` : ''}.`,
    )
  return [
    `${t(`services.${tariff.service}`)}:`,
    usageGrounds(cost, source, words),
    ...inputs,
    ...prices,
    aged && t(`budget:grounds.${aged}`),
    rise && t('budget:grounds.rise', { year, rise: quantity(rise, '%') }),
    meanPrice &&
      t('budget:grounds.meanPrice', {
        price: quantity(meanPrice, `€/${USAGE_UNITS[tariff.service]}`),
      }),
  ]
    .filter(Boolean)
    .join(' ')
}

function buildingGrounds(
  { scenario: { home }, town }: SheetSource,
  { t, quantity, number }: Words<'budget'>,
): string {
  const { count, guess } = dwellingsOf(home)
  const area = quantity(homeEntries(home).floorArea.replace(/^\?.*|^$/, '0'), 'm²')
  const dwellings =
    count && t('budget:grounds.dwellings', { count: Number(count), dwellings: number(count) })
  const facts = [
    town,
    t(`buildings.${home.building}`).toLowerCase(),
    home.floorArea === null ? `${area} (${t('budget:example')})` : area,
    isCompany(home) && dwellings && (guess ? `${dwellings} (${t('budget:guessed')})` : dwellings),
  ]
  return `${facts.filter(Boolean).join(', ')}.`
}

export function sheetOf(source: SheetSource, words: Words<'budget'>): BoardSheet {
  const { t, monthName } = words
  const { budget, priced, scenario, year, date } = source
  const { parts, total, reserve, weather } = budget
  const single = (name: string, amount: string, weight?: SheetRow['weight']): SheetRow => ({
    name,
    amounts: [amount],
    weight,
  })
  const usesPeople = priced.some(({ usage, correction }) => usage.guess && !correction)
  const vat = t(scenario.withVat ? 'total.withVat' : 'total.withoutVat')
  return {
    title: t('budget:title', { year }),
    subtitle: [scenario.budget?.name?.trim(), date, t('budget:inEuros', { vat })]
      .filter(Boolean)
      .join(' · '),
    lines: linesTable(source, words),
    months: {
      head: [
        t('fields.month'),
        ...parts.map(({ service }) => t(`pages.${service}.name`)),
        t('charts.total'),
      ],
      rows: total.months.map((amount, index) => ({
        name: monthName(index + 1),
        amounts: [...parts.map(({ months }) => months[index]), amount],
      })),
    },
    reserve: {
      head: [t('budget:reserve'), String(year)],
      rows: [
        single(t('budget:likely'), total.amount),
        ...(weather ? [single(t('budget:forCold'), reserve.cold)] : []),
        single(
          t(priced.some(({ usage }) => usage.guess) ? 'budget:forDoubt' : 'budget:forPrices'),
          reserve.doubt,
        ),
        single(t('budget:rounding'), reserve.rounding),
        single(t('budget:roundedUp'), reserve.amount, 'total'),
        ...shareKeys(scenario).flatMap((key) =>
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
      ...(usesPeople && scenario.home.people === null ? [t('budget:grounds.examplePeople')] : []),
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
    [t('budget:restsOn')],
    ...sheet.grounds.map((each) => [each]),
  ]
}
