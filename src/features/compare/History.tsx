import type { ReactNode } from 'react'
import type { Priced } from '../../home/cost/cost.ts'
import { yearByYear } from './year-by-year.ts'
import { Chart } from '../../ui/parts/charts/Chart.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { Section } from '../../ui/kit/Section.tsx'
import { useWorkspace } from '../../ui/context/workspace.ts'

export function History({
  name,
  costs,
  withVat,
}: {
  name: string
  costs: readonly Priced[]
  withVat: boolean
}): ReactNode {
  const { t, text, euros } = useWords('compare')
  const { today } = useWorkspace()
  const histories = costs
    .map((cost) => ({ tariff: cost.tariff, years: yearByYear(cost, withVat, today) }))
    .filter(({ years }) => years.filter(({ cell }) => cell).length > 1)
  if (histories.length === 0) return null
  return (
    <Section title={t('compare:history.title', { name })}>
      <p className="hint">{t('compare:history.hint')}</p>
      {histories.map(({ tariff, years }) => (
        <Chart
          key={tariff.id}
          kind="columns"
          title={text(tariff.name)}
          unit="€"
          corner={t('fields.year')}
          series={[{ name: t('charts.total'), tone: `${tariff.service}-1` }]}
          rows={years.map(({ year, cell }) => {
            const label = String(year)
            return {
              name: label,
              ticks: [label, years.length > 6 ? `’${label.slice(2)}` : label],
              values: [cell],
            }
          })}
          write={euros}
        />
      ))}
    </Section>
  )
}
