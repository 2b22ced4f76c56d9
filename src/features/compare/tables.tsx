import type { ReactNode } from 'react'
import { addMonths } from '../../common/month.ts'
import { budgetYearOf } from '../../home/cost/budget.ts'
import type { Priced } from '../../home/cost/cost.ts'
import { totalOf } from '../../home/cost/total.ts'
import { SERVICES } from '../../home/home.ts'
import { Section } from '../../ui/kit/Section.tsx'
import type { Service } from '../../pricing/tariff/types.ts'
import { useHome } from '../../ui/context/home.tsx'
import { townName } from '../../ui/context/language/messages.ts'
import { useWords } from '../../ui/context/language/words.ts'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { ScrollTable } from '../../ui/parts/charts/DataTable.tsx'
import { companyFigures } from './companies.ts'
import type { ComparedHome } from './comparison.ts'
import { budgetFigures, companyHeads, usageFigures } from './rows.ts'

interface Props {
  columns: readonly ComparedHome[]
  withVat: boolean
}

function Rows({
  columns,
  cellsOf,
}: {
  columns: Props['columns']
  cellsOf(column: ComparedHome): (string | undefined)[]
}): ReactNode {
  return (
    <tbody>
      {columns.map((column) => (
        <tr key={column.home.id}>
          <th scope="row">{column.name}</th>
          {cellsOf(column).map((cell, index) => (
            <td key={index}>{cell ?? '–'}</td>
          ))}
        </tr>
      ))}
    </tbody>
  )
}

/** A row for each home, where they are too many for cards. */
export function HomesTable({ columns, withVat }: Props): ReactNode {
  const words = useWords('compare')
  const { t, euros, period } = words
  function cellsOf({ home, priced }: ComparedHome): (string | undefined)[] {
    const costOf = (costs: Priced[]): string | undefined => {
      const { amount, rough } = totalOf(costs, withVat, 12)
      return costs[0] && (rough ? `≈ ${euros(amount)}` : euros(amount))
    }
    const from = priced[0]?.request.from
    const supplies = SERVICES.map((service) =>
      costOf(priced.filter(({ tariff }) => tariff.service === service)),
    )
    return [
      costOf(priced),
      ...supplies,
      townName(home.facts.town, words),
      from && period(from, addMonths(from, 11)),
    ]
  }
  const head = [
    t('compare:home'),
    t('charts.total'),
    t('pages.water.name'),
    t('pages.heat.name'),
    t('fields.town'),
    t('period.label'),
  ]
  return (
    <Section title={t('compare:totals')}>
      <ScrollTable title={t('compare:totals')} head={head}>
        <Rows columns={columns} cellsOf={cellsOf} />
      </ScrollTable>
    </Section>
  )
}

export function CompaniesTable({ columns, withVat }: Props): ReactNode {
  const words = useWords('compare')
  const { t, euros, number } = words
  const context = useWorkspace()
  const year = budgetYearOf(useHome(), context.today)
  const cellsOf = ({ home, priced }: ComparedHome): (string | undefined)[] => {
    const figures = companyFigures(home, context, year, withVat)
    const guessed = (service: Service): boolean =>
      priced.some((cost) => cost.tariff.service === service && cost.usage.guess)
    const isExampleArea = home.facts.floorArea === null
    const marks = [
      isExampleArea,
      guessed('water'),
      guessed('heat'),
      guessed('heat') || isExampleArea,
    ]
    return [
      ...budgetFigures(figures).map((amount) => amount && euros(amount)),
      ...usageFigures(figures).map(
        (figure, index) => figure && `${marks[index] ? '≈ ' : ''}${number(figure)}`,
      ),
    ]
  }
  const title = t('compare:companies.title', { year })
  return (
    <Section title={title}>
      <ScrollTable title={title} head={[t('compare:home'), ...companyHeads(words)]}>
        <Rows columns={columns} cellsOf={cellsOf} />
      </ScrollTable>
      <p className="hint">{t('compare:companies.hint')}</p>
    </Section>
  )
}
