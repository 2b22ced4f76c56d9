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
  coversWinter,
  farFromHome,
  feeStarts,
  isTooLarge,
  powerRecord,
  serviceOf,
  tellsOfYear,
  usageInAll,
} from '../../../home/usage/metered.ts'
import { measuredAnswers } from '../../../home/usage/power-records.ts'
import { usualYearOf } from '../../../home/usage/usual-year.ts'
import type { MeterData } from '../../../meter/types.ts'
import { prepare } from '../../../pricing/prepared.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import type { Edit } from '../../../storage/edits.ts'
import { Loading } from '../../context/Deferred.tsx'
import { useAnswer, useEdit, useHome } from '../../context/home.tsx'
import { useWords } from '../../context/language/words.ts'
import { TariffFailure, useTariffs } from '../../context/tariffs.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { Pick, Tick } from '../../kit/controls.tsx'
import { Basis } from './Basis.tsx'
import { fileEdit, fileRecords } from './file-records.ts'
import { useWarningOf } from './use-warning.ts'

interface Props {
  data: MeterData
  /** The other service, where the file has both. */
  other?: MeterData
  source: 'file' | 'pasted'
  /** A new reading is under way. */
  isStale: boolean
  onDone(): void
}

/** What the file would change, and the one button that adds it to the home. */
export function UseData({ data, other, source, isStale, onDone }: Props): ReactNode {
  const { t, month, date, quantity } = useWords('meter')
  const context = useWorkspace()
  const { today, go, store } = context
  const edit = useEdit()
  const answer = useAnswer()
  const home = useHome()
  const [tickedOther, setTickedOther] = useState<boolean>()
  const [pickedStart, setPickedStart] = useState<Month>()
  const [tickedBasis, setTickedBasis] = useState<boolean>()
  const warning = useWarningOf(data)
  const [questioned, setQuestioned] = useState<MeterData>()
  const service = serviceOf(data)
  const loading = useTariffs(neededKeys(home, context, [service]))
  if (isTooLarge(data)) return <p className="error">{t('meter:tooMuch')}</p>
  if (loading !== 'loaded') return loading === 'failed' ? <TariffFailure /> : <Loading />
  const { record, powers, replaced } = fileRecords(home, data, source, today)
  const isYear = tellsOfYear(record)
  const typed = usualYearOf(home[service], home.facts)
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
  const measured = Object.keys(basis ? measuredAnswers(form.fields, basis) : {})
  const hasWinter = !!basis && coversWinter(data, basis)
  const takesBasis = tickedBasis ?? hasWinter
  const takesOther = !!other && (tickedOther ?? !farFromHome(other, home.facts))

  function apply(): void {
    const isTaken = takesBasis && start && measured.length > 0
    const taken = isTaken
      ? [...powers.filter(({ from }) => from !== start), powerRecord(data, start, record)]
      : []
    const answers = Object.fromEntries(measured.map((id) => [id, '']))
    const { page } = store.current()
    const staysHere = page === 'budget' || page === 'use'
    // Less than a year is most likely brought in to check its bills.
    const asMetered = !isYear && canBePriced && !staysHere
    answer({
      asMetered: { ...home.questions.asMetered, [service]: asMetered },
      ...(page === 'use' && { usageService: service }),
    })
    const edits: Edit[] = [
      {
        type: 'recordsAdded',
        reason: 'meterImported',
        service,
        // Kept even where this tariff has no use for them: another kind of home may.
        records: [record, ...(measured.length > 0 ? taken : powers)],
        replaced,
        emptied: isTaken ? { tariff: form.key, answers } : undefined,
      },
    ]
    if (takesOther) edits.push(fileEdit(home, other, source, today))
    edit({ type: 'fileImported', edits })
    onDone()
    if (!staysHere) go(service)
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
      {!isYear && <p className="hint">{t('meter:underYear')}</p>}
      {overlap && (
        <p className="warning">
          {t('record.overlap', { from: date(overlap.from), to: date(overlap.to) })}
        </p>
      )}
      {typed && hasFigures(typed) && (
        <p>{t(isYear ? 'meter:replacesTyped' : 'meter:typedStays')}</p>
      )}
      {measured.length > 0 && (
        <Tick
          label={t('meter:takeBasis')}
          hint={hasWinter ? undefined : t('meter:noWinter')}
          checked={takesBasis}
          onTick={setTickedBasis}
        />
      )}
      {other && (
        <Tick
          label={t(`meter:takeOther.${serviceOf(other)}`, {
            sum: quantity(usageInAll(other), USAGE_UNITS[serviceOf(other)]),
          })}
          checked={takesOther}
          onTick={setTickedOther}
        />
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
