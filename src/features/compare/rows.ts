import { addMonths, calendarMonth, monthsFrom } from '../../common/month.ts'
import { budgetYearOf } from '../../home/cost/budget.ts'
import type { PricingContext } from '../../home/cost/choose-tariff.ts'
import { linesOf } from '../../home/cost/cost.ts'
import { isCompany } from '../../home/facts.ts'
import { type Home, startOf } from '../../home/home.ts'
import { leastSure } from '../../pricing/results.ts'
import { townName } from '../../ui/context/language/messages.ts'
import type { Words } from '../../ui/context/language/words.ts'
import type { CsvCell } from '../../ui/parts/export/csv.ts'
import { type CompanyFigures, companyFigures } from './companies.ts'
import type { ComparedHome, Comparison } from './comparison.ts'

export function usageFigures({
  floorArea,
  water,
  heat,
  heatPerArea,
}: CompanyFigures): (string | undefined)[] {
  return [floorArea, water, heat, heatPerArea]
}

export function budgetFigures({ budget }: CompanyFigures): (string | undefined)[] {
  return [budget?.total.amount, budget?.reserve.amount, budget?.shares.perArea]
}

/** For `budgetFigures` and then `usageFigures`. */
export function companyHeads({ t }: Words<'compare'>): string[] {
  return (['likely', 'reserve', 'perArea', 'area', 'water', 'heat', 'heatPerArea'] as const).map(
    (name) => t(`compare:companies.${name}`),
  )
}

function estimatedIn({ priced }: ComparedHome, { t }: Words<'compare'>): string {
  const estimated = priced.flatMap(({ tariff: { service }, usage, estimate, fields, isShare }) => {
    const status = leastSure(linesOf(estimate))
    return [
      usage.guess && t(`usage.of.${service}`),
      status !== 'confirmed' &&
        status !== 'own' &&
        `${t(`record.prices.${service}`)} (${t(`status.${status}`)})`,
      (isShare || fields.some(({ bounds }) => bounds)) && t(`compare:csv.fees.${service}`),
    ]
  })
  return estimated.filter(Boolean).join('; ') || t('compare:csv.nothing')
}

/** A column for each home: what it is and what is estimated, then its months. */
export function comparisonRows(
  comparison: Comparison,
  current: Home,
  context: PricingContext,
  words: Words<'compare'>,
): CsvCell[][] {
  const { columns, shared, leftOut } = comparison
  const { withVat } = current
  const { t, period } = words
  const texts = (name: string, textOf: (column: ComparedHome) => string): CsvCell[] => [
    name,
    ...columns.map(textOf),
  ]
  const figures = (
    name: string,
    figureOf: (column: ComparedHome, index: number) => string | undefined,
  ): CsvCell[] => [name, ...columns.map(figureOf).map((number) => (number ? { number } : ''))]
  const counted = leftOut[0] && shared[0] ? `, ${t(`home.only.${shared[0]}`).toLowerCase()}` : ''
  const unit = `€, ${t(withVat ? 'total.withVat' : 'total.withoutVat')}${counted}`
  const rows = [
    texts(t('compare:home'), ({ name }) => name),
    texts(t('fields.town'), ({ home }) => townName(home.facts.town, words)),
    texts(t('fields.building'), ({ home }) => t(`buildings.${home.facts.building}`)),
    texts(t('period.label'), ({ home }) => {
      const from = startOf(home, context.today)
      return period(from, addMonths(from, 11))
    }),
    texts(t('compare:csv.estimated'), (column) => estimatedIn(column, words)),
    texts(t('fields.unit'), () => unit),
    ...monthNames(comparison, words).map((name, index) =>
      figures(name, ({ months }) => months[index]?.amount),
    ),
    figures(t('fields.year'), ({ total }) => total?.amount),
    figures(t('compare:csv.difference'), ({ total }) => total?.difference),
  ]
  if (columns.filter(({ home }) => isCompany(home.facts)).length < 2) return rows

  const year = budgetYearOf(current, context.today)
  const companies = columns.map(({ home }) => {
    const found = isCompany(home.facts) ? companyFigures(home, context, year, withVat) : {}
    return [...budgetFigures(found), ...usageFigures(found)]
  })
  const budgets = companyHeads(words).map((head, row) =>
    figures(head, (_, index) => companies[index]?.[row]),
  )
  return [...rows, [], [t('compare:companies.title', { year })], ...budgets]
}

/** With their years, if every home is shown for the same period. */
export function monthNames(
  { from, isOnePeriod }: Comparison,
  { month, monthName }: Words<'compare'>,
): string[] {
  return monthsFrom(from, 12).map((each) =>
    isOnePeriod ? month(each) : monthName(calendarMonth(each)),
  )
}
