import type { Priced } from '../../../home/cost/cost.ts'
import { chargeLabel } from '../../../home/cost/ledger.ts'
import { addAmounts } from '../../../pricing/money.ts'
import type { Amounts } from '../../../pricing/results.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { possibleCharges } from '../../../pricing/work-line.ts'
import type { Words } from '../../context/language/words.ts'
import type { CsvCell } from './csv.ts'

function figures({ net, vat, gross }: Amounts): CsvCell[] {
  return [net, vat, gross].map((number) => ({ number }))
}

/** A row for each line of each month, so that a spreadsheet can add them up any way. */
export function billRows(costs: readonly Priced[], name: string, { t, text }: Words): CsvCell[][] {
  const head = [
    t('csv.home'),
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
  const rows = costs.flatMap((cost) => {
    const { tariff, estimate, request, rough, meter } = cost
    const labels = new Map(
      possibleCharges(tariff).map((charge) => [charge.id, chargeLabel(cost, charge)]),
    )
    return estimate.months.flatMap(({ month, lines }, index) =>
      lines.map((line, place): CsvCell[] => [
        name,
        text(tariff.name),
        month,
        text(labels.get(line.id) ?? tariff.name),
        // Once a month, so that the column adds up.
        ...(place === 0
          ? [{ number: String(request.usage[index]) }, USAGE_UNITS[tariff.service]]
          : ['', '']),
        ...figures(line),
        t(`status.${line.status}`),
        meter?.incomplete.includes(month) ? t('csv.incomplete') : rough ? t('csv.guessed') : '',
      ]),
    )
  })
  const total = figures(addAmounts(costs.map(({ estimate }) => estimate)))
  return [head, ...rows, [name, '', '', t('charts.total'), '', '', ...total, '', '']]
}
