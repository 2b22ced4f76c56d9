import type { ReactNode } from 'react'
import { linesOf, type Priced } from '../../../answers/cost.ts'
import { ledgerOf } from '../../../answers/ledger.ts'
import { priceAge } from '../../../answers/quotes.ts'
import { atEachUtility } from '../../../answers/utilities.ts'
import type { Scenario } from '../../../scenario/scenario.ts'
import { isTypical } from '../../../tariffs/catalogue.ts'
import { Chart } from '../../parts/charts/Chart.tsx'
import { monthRow } from '../../parts/charts/month-row.ts'
import { useWords } from '../../context/language/words.ts'
import { Section } from '../../kit/Section.tsx'
import { useWorkspace } from '../../context/workspace.ts'

/** The same building at each utility that can price it. */
export function Utilities({ cost, scenario }: { cost: Priced; scenario: Scenario }): ReactNode {
  const words = useWords()
  const { t, text, euros, month } = words
  const all = atEachUtility(cost, scenario, useWorkspace())
  if (all.length < 2) return null
  const { service } = cost.tariff
  const utilities = all.map((each) => ({
    name: text(each.tariff.name),
    isChosen: each === cost,
    ledger: ledgerOf([each], scenario.withVat),
    dated: isTypical(each.key) ? undefined : priceAge(linesOf(each.estimate)).newest,
  }))
  const dates = utilities.flatMap(({ name, dated }) => (dated ? `${name} ${month(dated)}` : []))
  // More lines than these could not be told apart.
  const drawn = utilities.filter(
    ({ isChosen }, index) => isChosen || index % (all.length - 1) === 0,
  )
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
        rows={utilities.map(({ name, isChosen, ledger }) => ({
          name: isChosen ? t('utilities.yours', { name }) : name,
          tone: isChosen ? `${service}-1` : undefined,
          values: [ledger],
        }))}
        write={euros}
      />
      <Chart
        kind="lines"
        title={t('utilities.month')}
        unit="€"
        corner={t('fields.month')}
        series={drawn.map(({ name, isChosen }, index) => ({
          name,
          tone: isChosen ? `${service}-1` : `other-${(index % 4) + 1}`,
        }))}
        rows={months}
        write={euros}
      />
    </Section>
  )
}
