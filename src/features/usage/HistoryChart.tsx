import { type ReactNode, useMemo, useState } from 'react'
import { toMonth, yearOf } from '../../common/month.ts'
import { type HistoryMonth, yearsOf } from '../../home/review/history.ts'
import { coverOf } from '../../home/usage/normal-year.ts'
import { USAGE_UNITS } from '../../pricing/units.ts'
import { useHome } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { Pick } from '../../ui/kit/controls.tsx'
import { Section } from '../../ui/kit/Section.tsx'
import { Chart } from '../../ui/parts/charts/Chart.tsx'
import { DataTable } from '../../ui/parts/charts/DataTable.tsx'
import type { ChartRow } from '../../ui/parts/charts/model.ts'
import { calendarTicks } from '../../ui/parts/charts/month-row.ts'
import { monthlyBills, type MeterReview, shownUsage } from './review.ts'

const YEARS_DRAWN = 4
/** Fewer days say too little of their month to be drawn. */
const LEAST_DAYS = 10

/** A month that is measured in part is scaled to its whole length. */
function drawnMonths(history: readonly HistoryMonth[]): HistoryMonth[] {
  const lastYear = yearOf(history.at(-1)?.month ?? '')
  return history
    .filter(({ month, days }) => days >= LEAST_DAYS && yearOf(month) > lastYear - YEARS_DRAWN)
    .map((each) => ({
      ...each,
      usage: each.usage / coverOf(each),
      corrected: each.corrected / coverOf(each),
    }))
}

function Years({ service, history }: Pick<MeterReview, 'service' | 'history'>): ReactNode {
  const { t, quantity } = useWords('review')
  const columns = service === 'heat' ? (['usage', 'corrected'] as const) : (['usage'] as const)
  const rows = yearsOf(history)
    .reverse()
    .map((year) => ({
      name: year.isWhole ? String(year.year) : t('review:partYear', { year: year.year }),
      values: columns.map((column) => ({ amount: shownUsage(year[column]) })),
    }))
  return (
    <DataTable
      title={t('review:byYear')}
      corner={t('review:year')}
      series={columns.map((column) => ({ name: t(`review:shown.${column}`) }))}
      rows={rows}
      write={(figure) => quantity(figure, USAGE_UNITS[service])}
    />
  )
}

/** This year's months against those of earlier years. */
export function HistoryChart({
  service,
  history,
}: Pick<MeterReview, 'service' | 'history'>): ReactNode {
  const words = useWords('review')
  const { t, euros, quantity, monthName, list, month: monthText, period } = words
  const context = useWorkspace()
  const home = useHome()
  const [shown, setShown] = useState('usage')
  const months = useMemo(() => drawnMonths(history), [history])
  const bills = useMemo(
    () => (shown === 'euros' ? monthlyBills(months, home, service, context) : undefined),
    [shown, months, home, service, context],
  )
  if (months.length === 0) return null

  const unit = USAGE_UNITS[service]
  const years = [...new Set(months.map(({ month }) => yearOf(month)))].reverse()
  const rows = Array.from({ length: 12 }, (_, index): ChartRow => {
    const values = years.map((year) => {
      const found = months.find(({ month }) => month === toMonth(year, index + 1))
      const usage = found && shownUsage(shown === 'corrected' ? found.corrected : found.usage)
      const amount = bills ? found && bills.get(found.month) : usage
      return amount ? { amount } : undefined
    })
    return { name: monthName(index + 1), ticks: calendarTicks(index + 1, words), values }
  })
  const partial = months.filter((each) => coverOf(each) < 1).map(({ month }) => monthText(month))
  const uncorrected = months.filter(({ lacksWeather }) => lacksWeather).map(({ month }) => month)
  const [firstLacking] = uncorrected
  const choices = ['usage', ...(service === 'heat' ? ['corrected' as const] : []), 'euros'] as const
  return (
    <Section title={t('review:history')}>
      <Pick
        label={t('review:show')}
        value={shown}
        options={choices.map((each) => [each, t(`review:shown.${each}`)])}
        radios="row"
        onPick={setShown}
      />
      <Chart
        kind="lines"
        hasDots
        title={t(bills ? 'review:billByMonth' : `review:byMonth.${service}`)}
        unit={bills ? '€' : unit}
        corner={t('fields.month')}
        series={years.map((year, index) => ({
          name: String(year),
          tone: index === 0 ? `${service}-1` : `other-${index}`,
        }))}
        rows={rows}
        write={bills ? euros : (figure) => quantity(figure, unit)}
      />
      {partial.length > 0 && (
        <p className="hint">{t('review:scaled', { months: list(partial) })}</p>
      )}
      <Years service={service} history={history} />
      {firstLacking && (
        <p className="hint">
          {t('review:noWeather', {
            period: period(firstLacking, uncorrected.at(-1) ?? firstLacking),
          })}
        </p>
      )}
    </Section>
  )
}
