import type { ComparedScenario } from '../../../answers/comparison.ts'
import type { Priced } from '../../../answers/cost.ts'
import type { CsvCell } from '../../../answers/csv.ts'
import { addAmounts } from '../../../pricing/money.ts'
import type { Amounts } from '../../../pricing/results.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import type { Words } from '../../context/language/words.ts'

function figures({ net, vat, gross }: Amounts): CsvCell[] {
  return [net, vat, gross].map((number) => ({ number }))
}

/** A row for each line of each month, so that a spreadsheet can add them up any way. */
export function billRows(costs: readonly Priced[], name: string, { t, text }: Words): CsvCell[][] {
  const head = [
    t('csv.scenario'),
    t('fields.utility'),
    t('fields.month'),
    t('charts.charge'),
    t('fields.usage'),
    t('fields.unit'),
    `${t('csv.net')} (€)`,
    `${t('bill.vat')} (€)`,
    `${t('csv.gross')} (€)`,
    t('csv.status'),
    t('csv.remark'),
  ]
  const rows = costs.flatMap(({ tariff, estimate, request, rough, meter }) =>
    estimate.months.flatMap(({ month, lines }, index) =>
      lines.map((line, place): CsvCell[] => [
        name,
        text(tariff.name),
        month,
        text(tariff.charges?.find(({ id }) => id === line.id)?.label ?? tariff.name),
        // Once a month, so that the column adds up.
        ...(place === 0
          ? [{ number: String(request.usage[index]) }, USAGE_UNITS[tariff.service]]
          : ['', '']),
        ...figures(line),
        t(`status.${line.status}`),
        meter?.incomplete.includes(month) ? t('csv.incomplete') : rough ? t('csv.guessed') : '',
      ]),
    ),
  )
  const total = figures(addAmounts(costs.map(({ estimate }) => estimate)))
  return [head, ...rows, [name, '', '', t('charts.total'), '', '', ...total, '', '']]
}

export function comparisonRows(
  columns: readonly ComparedScenario[],
  names: readonly string[],
  withVat: boolean,
  { t, monthName }: Words,
): CsvCell[][] {
  const row = (name: string, amounts: (string | undefined)[]): CsvCell[] => [
    name,
    ...amounts.map((number) => (number ? { number } : '')),
  ]
  return [
    [
      t('fields.month'),
      ...names.map((name) => `${name} (€, ${t(withVat ? 'total.withVat' : 'total.withoutVat')})`),
    ],
    ...Array.from({ length: 12 }, (_, index) =>
      row(
        monthName(index + 1),
        columns.map(({ months }) => months[index]?.amount),
      ),
    ),
    row(
      t('fields.year'),
      columns.map(({ total }) => total?.amount),
    ),
    row(
      t('csv.difference'),
      columns.map(({ total }) => total?.difference),
    ),
  ]
}
