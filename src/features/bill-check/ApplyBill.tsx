import type { ReactNode } from 'react'
import { toMonth, yearOf } from '../../common/month.ts'
import { isSame } from '../../common/tree.ts'
import { isPriced } from '../../home/cost/cost.ts'
import { demandOf } from '../../home/cost/demand.ts'
import { supplyCost } from '../../home/cost/home-cost.ts'
import { totalOf } from '../../home/cost/total.ts'
import { hasFigures, isAt, storedAs } from '../../home/records.ts'
import { measurementsOf, overlapWith } from '../../home/usage/measured-months.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { useEdit, useHome } from '../../ui/context/home.tsx'
import { rangeEnds } from '../../ui/context/language/messages.ts'
import { recordSpan } from '../../ui/context/language/record-texts.ts'
import { useWords } from '../../ui/context/language/words.ts'
import { useWorkspace } from '../../ui/context/workspace.ts'
import type { BillRecords } from './bill-records.ts'

interface Props {
  service: Service
  records: BillRecords
  /** Whether the bill's total differs from its lines. */
  isOff: boolean
}

/** What the bill would take the place of, said before it does. */
function Replacing({ service, records: { prices, usage } }: Omit<Props, 'isOff'>): ReactNode {
  const words = useWords('check')
  const { t, date } = words
  const { facts, [service]: supply } = useHome()
  const overlap = overlapWith(measurementsOf(supply, facts), usage)
  const typed = supply.prices.find(
    (each) =>
      each.type === 'prices' &&
      !each.isConnection &&
      isAt(facts)(each) &&
      hasFigures(each) &&
      each.from <= prices.to &&
      each.to >= prices.from,
  )
  return (
    <>
      {overlap && (
        <p className="warning">
          {t('record.overlap', { from: date(overlap.from), to: date(overlap.to) })}
        </p>
      )}
      {typed && <p>{t('check:replacesTyped', { period: recordSpan(prices, words) })}</p>}
    </>
  )
}

/** The one tap that adds the bill to the home's records, and then what its year comes to. */
export function ApplyBill({ service, records, isOff }: Props): ReactNode {
  const words = useWords('check')
  const { t, euros } = words
  const context = useWorkspace()
  const home = useHome()
  const edit = useEdit()
  // Otherwise a later key in one of those prices would bring back all the others too.
  const replaced = home[service].prices.filter(
    (each) =>
      each.type === 'prices' &&
      each.source === 'typed' &&
      !each.isConnection &&
      isAt(home.facts)(each) &&
      each.from >= records.prices.from &&
      each.to <= records.prices.to,
  )
  const added = [records.prices, records.usage]
  const isApplied = added.every((record) => isSame(storedAs(home[service], record), record))
  const year = yearOf(records.usage.to)
  const result =
    isApplied && supplyCost(demandOf(home, service, context, toMonth(year, 1)), context)?.result
  const cost = result && isPriced(result) ? result : undefined
  const total = cost && totalOf([cost], true, 12)
  const isAbsence = Number(records.usage.quantity) === 0
  return (
    <>
      <div className="note" aria-live="polite">
        {total && (
          <p className="lead year">
            {t(`check:year.${service}`, { year })} {total.rough && t('total.about')}{' '}
            <b>{euros(total.amount)}</b>
            {total.range && `, ${t('total.range', rangeEnds(total.range, words))}`}
          </p>
        )}
        {cost && !cost.usage.normal && <p>{t('check:typedYearStays')}</p>}
        {!isApplied && <Replacing service={service} records={records} />}
        {isOff && <p>{t('check:linesOnly')}</p>}
        {isAbsence && <p>{t('check:absence')}</p>}
        {!isAbsence && records.weight < 0.5 && <p>{t(`check:saysLittle.${service}`)}</p>}
      </div>
      <button
        type="button"
        className="primary"
        onClick={() =>
          isApplied
            ? context.go('home')
            : edit({
                type: 'recordsAdded',
                reason: 'billApplied',
                service,
                records: added,
                replaced,
              })
        }
      >
        {t(isApplied ? 'check:toHome' : 'check:apply')}
      </button>
    </>
  )
}
