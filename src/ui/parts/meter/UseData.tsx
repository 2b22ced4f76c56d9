import { type ReactNode, useState } from 'react'
import { costOf, isPriced } from '../../../answers/cost.ts'
import {
  basisOf,
  feeStarts,
  isTooLarge,
  measuredAnswers,
  type MeterUse,
  patternOf,
  serviceOf,
  withMeterData,
} from '../../../answers/metered.ts'
import type { Month } from '../../../common/month.ts'
import type { MeterData } from '../../../meter/types.ts'
import { prepare } from '../../../pricing/prepared.ts'
import { neededKeys } from '../../../scenario/choose-tariff.ts'
import { resolveService } from '../../../scenario/resolve-service.ts'
import { Pick, Tick } from '../../kit/controls.tsx'
import { useWords } from '../../context/language/words.ts'
import { TariffFailure, useTariffs } from '../../context/tariffs.tsx'
import { Loading } from '../../context/Deferred.tsx'
import { useEdit, useScenario } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { Basis } from './Basis.tsx'
import { useDoubtOf } from './use-doubt.ts'

interface Props {
  data: MeterData
  /** A new reading is under way. */
  isStale: boolean
  onDone(): void
}

/** How to use what was read, and the one button that changes the scenario. */
export function UseData({ data, isStale, onDone }: Props): ReactNode {
  const { t, month, text } = useWords('meter')
  const market = useWorkspace()
  const { today, go, store } = market
  const edit = useEdit()
  const scenario = useScenario()
  const [picked, setPicked] = useState<MeterUse>()
  const [pickedStart, setPickedStart] = useState<Month>()
  const [takesBasis, setTakesBasis] = useState(true)
  const doubt = useDoubtOf(data)
  const [questioned, setQuestioned] = useState<MeterData>()
  const service = serviceOf(data)
  const loading = useTariffs(neededKeys(scenario, market, [service]))
  if (isTooLarge(data)) return <p className="error">{t('meter:tooMuch')}</p>
  if (loading !== 'loaded') return loading === 'failed' ? <TariffFailure /> : <Loading />
  // The scenario as it will be if the file is taken as the coming year's pattern.
  const asPattern = { ...scenario, [service]: withMeterData(scenario[service], data, 'pattern') }
  const choice = resolveService(asPattern, service, market)
  if (!choice) return <p className="error">{t(`meter:otherService.${service}`)}</p>

  const { form, result } = costOf(choice)
  const { firstMonth } = prepare(form.tariff)
  const whole = patternOf(data).filter(Boolean).length
  const uses: MeterUse[] = [
    ...(whole > 0 ? (['pattern'] as const) : []),
    ...(data.months.some((each) => each.month >= firstMonth) ? (['asWas'] as const) : []),
  ]
  // The budget goes by the coming year's pattern, so a treasurer gets that and stays with it.
  const isBudget = store.current().page === 'budget'
  const likeliest = whole < 12 && !isBudget && uses.includes('asWas') ? 'asWas' : uses[0]
  const use = picked && uses.includes(picked) ? picked : likeliest

  const starts = feeStarts(data, scenario.from || today)
  const start = pickedStart && starts.includes(pickedStart) ? pickedStart : starts[0]
  const basis = start ? basisOf(data, start) : undefined
  const answers = basis ? measuredAnswers(form.fields, basis) : {}
  const hasBasis = Object.keys(answers).length > 0

  function apply(): void {
    const entered = scenario[service]
    const part = use ? { ...withMeterData(entered, data, use), included: true } : entered
    const measured = takesBasis ? answers : {}
    edit({ type: 'meterImported', service, part, tariff: form.key, measured })
    onDone()
    if (!isBudget || use !== 'pattern') go(service)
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
      {use && (
        <Pick
          label={t('meter:use', { utility: text(form.tariff.name) })}
          value={use}
          options={uses.map((each) => [each, t(`meter:uses.${each}`)])}
          radios="column"
          onPick={(each) => setPicked(each as MeterUse)}
        />
      )}
      {!uses.includes('asWas') && (
        <p className="hint">{t('meter:allBeforeList', { first: month(firstMonth) })}</p>
      )}
      {whole < 12 && use !== 'asWas' && <p className="doubt">{t('meter:fewMonths', { whole })}</p>}
      {hasBasis && (
        <Tick label={t('meter:takeBasis')} checked={takesBasis} onTick={setTakesBasis} />
      )}
      <div className="pinned">
        <div role="alert">
          {questioned === data && (
            <>
              <p className="doubt">{doubt}</p>
              <button type="button" disabled={isStale} onClick={apply}>
                {t('meter:applyAnyway')}
              </button>
            </>
          )}
        </div>
        <button
          type="button"
          className="primary"
          disabled={isStale || (!use && !(hasBasis && takesBasis))}
          onClick={() => (!doubt ? apply() : setQuestioned(questioned === data ? undefined : data))}
        >
          {t(questioned === data ? 'meter:lookAgain' : 'meter:apply')}
        </button>
      </div>
    </>
  )
}
