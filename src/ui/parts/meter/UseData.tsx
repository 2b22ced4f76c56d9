import { type ReactNode, useState } from 'react'
import type { Month } from '../../../common/month.ts'
import { neededKeys } from '../../../home/cost/choose-tariff.ts'
import { isPriced } from '../../../home/cost/cost.ts'
import { demandOf } from '../../../home/cost/demand.ts'
import { supplyCost } from '../../../home/cost/home-cost.ts'
import { startOf } from '../../../home/home.ts'
import { hasFigures, withoutRecords, withRecords } from '../../../home/records.ts'
import { measurementsOf, overlapWith } from '../../../home/usage/measured-months.ts'
import {
  basisOf,
  feeStarts,
  isTooLarge,
  measuredAnswers,
  meterRecord,
  serviceOf,
  wholeMonthsIn,
} from '../../../home/usage/metered.ts'
import { usualYearOf } from '../../../home/usage/usual-year.ts'
import type { MeterData } from '../../../meter/types.ts'
import { prepare } from '../../../pricing/prepared.ts'
import { Loading } from '../../context/Deferred.tsx'
import { useAnswer, useEdit, useHome } from '../../context/home.tsx'
import { useWords } from '../../context/language/words.ts'
import { TariffFailure, useTariffs } from '../../context/tariffs.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { Pick, Tick } from '../../kit/controls.tsx'
import { Basis } from './Basis.tsx'
import { useWarningOf } from './use-warning.ts'

interface Props {
  data: MeterData
  source: 'file' | 'pasted'
  /** A new reading is under way. */
  isStale: boolean
  onDone(): void
}

/** What the file would change, and the one button that adds it to the home. */
export function UseData({ data, source, isStale, onDone }: Props): ReactNode {
  const { t, month, date } = useWords('meter')
  const context = useWorkspace()
  const { today, go, store } = context
  const edit = useEdit()
  const answer = useAnswer()
  const home = useHome()
  const [replacesTyped, setReplacesTyped] = useState<boolean>()
  const [pickedStart, setPickedStart] = useState<Month>()
  const [takesBasis, setTakesBasis] = useState(true)
  const warning = useWarningOf(data)
  const [questioned, setQuestioned] = useState<MeterData>()
  const service = serviceOf(data)
  const loading = useTariffs(neededKeys(home, context, [service]))
  if (isTooLarge(data)) return <p className="error">{t('meter:tooMuch')}</p>
  if (loading !== 'loaded') return loading === 'failed' ? <TariffFailure /> : <Loading />
  const record = meterRecord(data, home.facts, source)
  const whole = wholeMonthsIn(data)
  const typed = [usualYearOf(home[service], home.facts) ?? []].flat().filter(hasFigures)
  const replaced = (replacesTyped ?? whole === 12) ? typed : []
  const supply = withRecords(withoutRecords(home[service], replaced), [record])
  const cost = supplyCost(demandOf({ ...home, [service]: supply }, service, context), context)
  if (!cost) return <p className="error">{t(`meter:otherService.${service}`)}</p>

  const { form, result } = cost
  const overlap = overlapWith(measurementsOf(home[service], home.facts), record)
  const { firstMonth } = prepare(form.tariff)
  const canBePriced = data.months.some((each) => each.month >= firstMonth)
  const starts = feeStarts(data, startOf(home, today))
  const start = pickedStart && starts.includes(pickedStart) ? pickedStart : starts[0]
  const basis = start ? basisOf(data, start) : undefined
  const answers = basis ? measuredAnswers(form.fields, basis) : {}
  const hasBasis = Object.keys(answers).length > 0

  function apply(): void {
    const measured = takesBasis && hasBasis ? { tariff: form.key, answers } : undefined
    const isBudget = store.current().page === 'budget'
    // Less than a year is most likely brought in to check its bills.
    const asMetered = whole < 12 && canBePriced && !isBudget
    answer({ asMetered: { ...home.questions.asMetered, [service]: asMetered } })
    edit({
      type: 'recordsAdded',
      reason: 'meterImported',
      service,
      records: [record],
      replaced,
      measured,
    })
    onDone()
    if (!isBudget) go(service)
  }

  return (
    <>
      {basis && start && (
        <Basis basis={basis} cost={isPriced(result) ? result : undefined}>
          {starts.length > 1 && (
            <Pick
              label={t('meter:feeStart')}
              value={start}
              options={starts.toSorted().map((each) => [each, month(each)])}
              onPick={setPickedStart}
            />
          )}
        </Basis>
      )}
      {!canBePriced && (
        <p className="hint">{t('meter:allBeforeList', { first: month(firstMonth) })}</p>
      )}
      {whole < 12 && <p className="hint">{t('meter:fewMonths', { whole })}</p>}
      {overlap && (
        <p className="warning">
          {t('record.overlap', { from: date(overlap.from), to: date(overlap.to) })}
        </p>
      )}
      {typed.length > 0 && (
        <Tick
          label={t('meter:replaceTyped')}
          hint={t('meter:replaceTypedHint')}
          checked={replaced.length > 0}
          onTick={setReplacesTyped}
        />
      )}
      {hasBasis && (
        <Tick label={t('meter:takeBasis')} checked={takesBasis} onTick={setTakesBasis} />
      )}
      <div className="pinned">
        <div role="alert">
          {questioned === data && (
            <>
              <p className="warning">{warning}</p>
              <button type="button" disabled={isStale} onClick={apply}>
                {t('meter:applyAnyway')}
              </button>
            </>
          )}
        </div>
        <button
          type="button"
          className="primary"
          disabled={isStale}
          onClick={() =>
            !warning ? apply() : setQuestioned(questioned === data ? undefined : data)
          }
        >
          {t(questioned === data ? 'meter:lookAgain' : 'meter:apply')}
        </button>
      </div>
    </>
  )
}
