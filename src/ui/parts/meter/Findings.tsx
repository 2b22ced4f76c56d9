import { memo, type ReactNode } from 'react'
import { serviceOf, usageInAll } from '../../../home/usage/metered.ts'
import type { MeterData, MeterNotice } from '../../../meter/types.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { Chart } from '../charts/Chart.tsx'
import { monthRow } from '../charts/month-row.ts'
import { useWords, type Words } from '../../context/language/words.ts'
import { Fold } from '../../kit/Fold.tsx'
import { useWarningOf } from './use-warning.ts'

const MOST_NAMED = 12

function whereText({ rows, months, count = 0 }: MeterNotice, { t, month }: Words<'meter'>): string {
  const all = months?.map(month) ?? rows?.map(String) ?? []
  if (all.length === 0) return ''
  const named = all.slice(0, MOST_NAMED)
  const more = Math.max(count, all.length) - named.length
  const list = named.join(', ') + (more > 0 ? ` ${t('meter:andMore', { more })}` : '')
  return months ? t('meter:inMonths', { list }) : t('meter:onRows', { list, count: all.length })
}

const UsageChart = memo(function UsageChart({ data }: { data: MeterData }): ReactNode {
  const words = useWords('meter')
  const { t, quantity } = words
  const { months } = data
  const service = serviceOf(data)
  const unit = USAGE_UNITS[service]
  const rows = months.map(({ month, usage, complete }, index) => {
    const { name, ...axis } = monthRow(month, index, months.length, words)
    const marked = complete
      ? { name }
      : { name: t('meter.partMonth', { month: name }), tone: 'hollow' }
    return { ...marked, ...axis, values: [{ amount: usage }] }
  })
  return (
    <Chart
      kind="columns"
      title={t(months.every(({ complete }) => complete) ? 'meter:chart' : 'meter:chartWithParts')}
      unit={unit}
      corner={t('fields.month')}
      series={[{ name: t(`usage.of.${service}`), tone: `${service}-1` }]}
      rows={rows}
      write={(usage) => quantity(usage, unit)}
    />
  )
})

/** The period, the usage by month, and whatever in the file needs a second look. */
export function Findings({ data, isStale }: { data: MeterData; isStale: boolean }): ReactNode {
  const words = useWords('meter')
  const { t, date, number, quantity } = words
  const { layout, gaps, gapCount } = data
  const notices = data.notices
    .filter(({ code }) => code !== 'electricity' && code !== 'noHeatInWinter')
    // In a turned file every figure is on one row, so only the table can point to one.
    .map((each) => (layout.orientation === 'across' ? { ...each, rows: undefined } : each))
  const warning = useWarningOf(data)
  const service = serviceOf(data)
  const unit = USAGE_UNITS[service]
  const moment = (time: string): string => `${date(time)} ${time.slice(11)}`
  return (
    <div className="section findings" aria-busy={isStale}>
      <p role="status">
        <b>
          {t(`usage.of.${service}`)}, {date(layout.firstDate)} – {date(layout.lastDate)}.
        </b>{' '}
        {t('meter:inAll', { sum: quantity(usageInAll(data), unit) })}{' '}
        {t('meter:rows', {
          rows: number(layout.rowCount),
          resolution: t(`meter:resolution.${layout.resolution}`),
        })}{' '}
        {gapCount === 0 && data.notices.length === 0 && t('meter:noGaps')}
      </p>
      {warning && <p className="warning">{warning}</p>}
      {notices.length > 0 && (
        <ul className="bullets">
          {notices.map((notice) => (
            <li key={notice.code}>
              {t(`meter:notice.${notice.code}`)} {whereText(notice, words)}
            </li>
          ))}
        </ul>
      )}
      {gapCount > 0 && (
        <Fold title={t('meter:gaps', { gaps: number(gapCount) })}>
          <ul className="bullets">
            {gaps.map(({ from, to }) => (
              <li key={from}>
                {moment(from)} – {moment(to)}
              </li>
            ))}
          </ul>
        </Fold>
      )}
      <UsageChart data={data} />
    </div>
  )
}
