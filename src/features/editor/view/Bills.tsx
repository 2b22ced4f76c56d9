import { type ReactNode, useMemo } from 'react'
import { review } from '../check/review.ts'
import { blanksOf, inCentsPerKwh, type Warning } from '../check/warning.ts'
import type { Drafted } from '../from-draft.ts'
import { isMissing } from '../reading.ts'
import { newestStart, type TypeBills, typeBills } from '../type-bills.ts'
import { addMonths, type Month } from '../../../common/month.ts'
import type { TariffIssue } from '../../../pricing/errors.ts'
import type { Tariff } from '../../../pricing/tariff/types.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { useWords } from '../../../ui/context/language/words.ts'
import { useWorkspace } from '../../../ui/context/workspace.ts'
import { TextButton } from '../../../ui/kit/controls.tsx'
import { Fold } from '../../../ui/kit/Fold.tsx'
import { useSettled } from '../../../ui/kit/use-settled.ts'
import { ScrollTable } from '../../../ui/parts/charts/DataTable.tsx'

function Issues({ issues }: { issues: TariffIssue[] }): ReactNode {
  const { t } = useWords('editor')
  if (issues.length === 0) return null
  return (
    <div className="error">
      <p>{t('editor:faultyFile')}</p>
      {issues.slice(0, 5).map(({ path, message }, at) => (
        <p key={at} lang="en">{`${path} ${message}`}</p>
      ))}
    </div>
  )
}

/** One slip can set off many, and mending the first mends the rest. */
const MOST_SHOWN = 5

/** 17 is no slip on the way to 170, so the checker waits for a pause in typing. */
function Checks({ tariff, inCents }: { tariff: Tariff; inCents: boolean }): ReactNode {
  const words = useWords('editor')
  const { today } = useWorkspace()
  const settled = useSettled(tariff, 600)
  const { faults, warnings, notes } = useMemo(() => review(settled, today), [settled, today])
  const say = (each: Warning): string =>
    words.t(`editor:sense.${each.code}`, {
      replace: blanksOf(inCents ? inCentsPerKwh(each) : each, words),
    })
  const isOld = notes.some(({ code }) => code === 'ranOut' || code === 'onlyForecast')
  return (
    <div className="note checks" role="status" aria-busy={settled !== tariff}>
      <Issues issues={faults} />
      {warnings.slice(0, MOST_SHOWN).map((each, at) => (
        <p key={at} className="warning">
          {say(each)}
        </p>
      ))}
      {warnings.length > MOST_SHOWN && (
        <p>{words.t('editor:moreWarnings', { more: warnings.length - MOST_SHOWN })}</p>
      )}
      {faults.length + warnings.length === 0 && !isOld && <p>{words.t('editor:sound')}</p>}
      {isOld && <p>{words.t('editor:ranOut')}</p>}
      {notes.flatMap((each) => (each.code === 'notYet' ? <p key={each.code}>{say(each)}</p> : []))}
    </div>
  )
}

function Table({
  tariff,
  from,
  bills,
}: {
  tariff: Tariff
  from: Month
  bills: TypeBills[]
}): ReactNode {
  const { t, text, euros, quantity, period, month } = useWords('editor')
  const amount = (gross: string | undefined): string => (gross ? euros(gross) : '–')
  const has = (key: keyof TypeBills): boolean => bills.some((bill) => bill[key])
  const name = ({ type }: TypeBills): string => t(`buildings.${type.building}`)
  const line = (label: string, of: (bill: TypeBills) => string | undefined): ReactNode => (
    <tr key={label}>
      <th scope="row">{label}</th>
      {bills.map((bill) => (
        <td key={bill.type.building}>{amount(of(bill))}</td>
      ))}
    </tr>
  )
  const isOptional = (id: string): boolean =>
    bills.some(({ lines }) => lines.some((each) => each.id === id && each.isOptional))
  const shown = tariff.charges ? 'year' : 'connection'
  const head = [
    t('fields.building'),
    ...(has('yearBefore') ? [t('editor:yearBefore')] : []),
    t(`editor:${shown}`, { month: month(from) }),
  ]
  return (
    <>
      <ScrollTable title={t('editor:bills')} head={head}>
        <tbody>
          {bills.map((bill) => (
            <tr key={bill.type.building}>
              <th scope="row">
                {name(bill)} <small>{quantity(bill.type.usage, USAGE_UNITS[tariff.service])}</small>
              </th>
              {has('yearBefore') && <td>{amount(bill.yearBefore)}</td>}
              <td>
                <b>{amount(bill[shown])}</b>{' '}
                {bill.change && (
                  <small>{`${Number(bill.change) > 0 ? '+' : ''}${quantity(bill.change, '%')}`}</small>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </ScrollTable>
      {tariff.charges && (
        <Fold title={t('editor:lines')}>
          <ScrollTable
            title={t('editor:lines')}
            head={[period(from, addMonths(from, 11)), ...bills.map(name)]}
          >
            <tbody>
              {tariff.charges
                .filter(({ id }) => bills.some(({ lines }) => lines.some((each) => each.id === id)))
                .map(({ id, label }) =>
                  line(
                    isOptional(id) ? t('editor:optional', { name: text(label) }) : text(label),
                    ({ lines }) => lines.find((each) => each.id === id)?.gross,
                  ),
                )}
              {has('connection') && line(t('editor:connection'), ({ connection }) => connection)}
            </tbody>
          </ScrollTable>
          <p className="hint">
            {t(`editor:types.${tariff.service}`)} {t('editor:rounding')}
          </p>
        </Fold>
      )}
    </>
  )
}

interface Props extends Drafted {
  /** Energy is being typed in c/kWh, which the file has in €/MWh. */
  inCents: boolean
  onShowFaults(): void
}

/** What the prices come to for a house, a terrace and a block, and what looks wrong in them. */
export function Bills({ tariff, faults, issues, inCents, onShowFaults }: Props): ReactNode {
  const { t, euros } = useWords('editor')
  const { today } = useWorkspace()
  const from = tariff ? newestStart(tariff, today) : today
  const bills = useMemo(() => (tariff ? typeBills(tariff, from) : []), [tariff, from])
  const [first] = bills
  const isUnfinished = [...faults.values()].every(isMissing)
  return (
    <>
      {/* On a phone the table is far below the fields. */}
      <p className="total-line" aria-hidden>
        {first?.year
          ? `${t(`buildings.${first.type.building}`)}: ${euros(first.year)} ${t('total.year')}`
          : `${t('editor:bills')}: –`}
      </p>
      <div className={`total type-bills ${tariff?.service ?? ''}`}>
        <h3>{t('editor:bills')}</h3>
        {tariff && <Table tariff={tariff} from={from} bills={bills} />}
        {faults.size > 0 && (
          <p className="hint">
            {isUnfinished ? t('editor:unfilled', { count: faults.size }) : t('editor:unreadable')}{' '}
            <TextButton onClick={onShowFaults}>{t('editor:showFaults')}</TextButton>
          </p>
        )}
        <Issues issues={issues} />
        {tariff && <Checks tariff={tariff} inCents={inCents} />}
      </div>
    </>
  )
}
