import type { ReactNode } from 'react'
import type { Priced } from '../../../answers/cost.ts'
import { yearByYear } from '../../../answers/history.ts'
import { Chart } from '../../parts/charts/Chart.tsx'
import { useWords } from '../../context/language/words.ts'
import { Section } from '../../kit/Section.tsx'
import { useWorkspace } from '../../context/workspace.ts'

export function History({
  costs,
  withVat,
}: {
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
    <Section title={t('compare:history.title')}>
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
            const name = String(year)
            return {
              name,
              ticks: [name, years.length > 6 ? `’${name.slice(2)}` : name],
              values: [cell],
            }
          })}
          write={euros}
        />
      ))}
    </Section>
  )
}
