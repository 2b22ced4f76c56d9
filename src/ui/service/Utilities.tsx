import type { ReactNode } from 'react'
import { linesOf, type Priced } from '../../answers/cost.ts'
import { ledgerOf } from '../../answers/ledger.ts'
import { priceAge } from '../../answers/quotes.ts'
import { atEachUtility } from '../../answers/utilities.ts'
import type { Scenario } from '../../scenario/scenario.ts'
import { isTypical } from '../../tariffs/catalogue.ts'
import { Chart } from '../charts/Chart.tsx'
import { monthRow } from '../charts/month-row.ts'
import { useWords } from '../language/words.ts'
import { Section } from '../shell/Section.tsx'
import { useWorkspace } from '../shell/workspace.ts'

/** The same building at each utility that can price it. */
export function Utilities({ cost, scenario }: { cost: Priced; scenario: Scenario }): ReactNode {
  const words = useWords()
  const { t, text, euros, month } = words
  const all = atEachUtility(cost, scenario, useWorkspace())
  if (all.length < 2) return null
  const { service } = cost.tariff
  const utilities = all.map((each) => ({
    name: text(each.tariff.name),
    isOwn: each === cost,
    ledger: ledgerOf([each], scenario.withVat),
    dated: isTypical(each.key) ? undefined : priceAge(linesOf(each.estimate)).newest,
  }))
  const dates = utilities.flatMap(({ name, dated }) => (dated ? `${name} ${month(dated)}` : []))
  // More lines than these could not be told apart.
  const drawn = utilities.filter(({ isOwn }, index) => isOwn || index % (all.length - 1) === 0)
  const months = cost.estimate.months.map((bill, index) => ({
    ...monthRow(bill.month, index, 12, words),
    values: drawn.map(({ ledger }) => ledger.months[index]),
  }))
  return (
    <Section title={t('utilities.title')}>
      <p className="hint">{t('utilities.caveat', { dates: dates.join('; ') })}</p>
      <Chart
        kind="rows"
        title={t('utilities.year')}
        corner={t('fields.utility')}
        series={[{ name: t('charts.total'), tone: 'other-1' }]}
        rows={utilities.map(({ name, isOwn, ledger }) => ({
          name: isOwn ? t('utilities.yours', { name }) : name,
          tone: isOwn ? `${service}-1` : undefined,
          values: [ledger],
        }))}
        write={euros}
      />
      <Chart
        kind="lines"
        title={t('utilities.month')}
        unit="€"
        corner={t('fields.month')}
        series={drawn.map(({ name, isOwn }, index) => ({
          name,
          tone: isOwn ? `${service}-1` : `other-${(index % 4) + 1}`,
        }))}
        rows={months}
        write={euros}
      />
    </Section>
  )
}
