import type { ReactNode } from 'react'
import { addMonths, calendarMonth, monthsFrom } from '../../common/month.ts'
import { USAGE_UNITS } from '../../pricing/scope.ts'
import type { CostForm } from '../../scenario/resolve-cost.ts'
import { asTyped } from '../../scenario/usage.ts'
import { LISTS } from '../../tariffs/catalogue.ts'
import { useWords } from '../language/words.ts'
import { Fold } from '../shell/Fold.tsx'
import { useScenario, useWorkspace } from '../shell/workspace.ts'
import { ChoiceField } from './choices.tsx'
import { UsageDoubt } from './doubts.tsx'
import { AreaField, BuildingField, DecadeField, PeopleField } from './HomeFields.tsx'
import { NumberField } from './NumberField.tsx'
import { TownField } from './TownField.tsx'
import { useHasProblem } from './use-field.ts'
import { HeatUnit, typedUnit, YearUsageField } from './YearUsageField.tsx'

function MonthFields({ form }: { form: CostForm }): ReactNode {
  const { t, monthName, quantity } = useWords()
  const { service } = form.tariff
  const part = useScenario()[service]
  const unit = typedUnit(service, part)
  const yearIsFaulty = useHasProblem((name) => name === `${service}.year`)
  return (
    <>
      <fieldset className="field">
        <legend>{t(`usage.months.${service}`, { unit })}</legend>
        {part.months.includes('') && <p className="hint">{t('usage.emptyMonths')}</p>}
        {service === 'heat' && <HeatUnit />}
        <div className="months">
          {monthsFrom(form.from, 12).map((month, index) => {
            const calendar = calendarMonth(month)
            const share = form.usage?.months[index]
            return (
              <NumberField
                key={calendar}
                name={`${service}.months.${calendar - 1}`}
                label={monthName(calendar)}
                value={part.months[calendar - 1] ?? ''}
                unit={unit}
                per="month"
                beside={false}
                standIn={share && asTyped(share, part.inKwh)}
              />
            )
          })}
        </div>
        {form.usage && (
          <p className="guess">
            {form.usage.guess && <span className="tag">{t('guess.tag')}</span>}{' '}
            {t('usage.sum', { sum: quantity(form.usage.total, USAGE_UNITS[service]) })}
          </p>
        )}
        <UsageDoubt of={form} />
      </fieldset>
      {yearIsFaulty && <YearUsageField form={form} />}
    </>
  )
}

/** What an estimate of the usage rests on. */
export function Assumptions({
  form,
}: {
  form: Pick<CostForm, 'key' | 'tariff' | 'fields'>
}): ReactNode {
  const { t } = useWords()
  const { site } = useWorkspace()
  const asked = (name: string): boolean => form.fields.some((field) => field.name === name)
  const faulty = useHasProblem((name) => name.startsWith('home.') && !asked(name))
  return (
    <Fold title={t('usage.assumptions')} demand={faulty}>
      {form.tariff.service === 'heat' && (
        <>
          {(site || !LISTS.has(form.key)) && <TownField />}
          <BuildingField />
          {!asked('home.floorArea') && <AreaField />}
          <DecadeField />
        </>
      )}
      <PeopleField />
    </Fold>
  )
}

export function UsageFields({ form }: { form: CostForm }): ReactNode {
  const { t, period } = useWords()
  const { openMeterFile } = useWorkspace()
  const { service } = form.tariff
  const part = useScenario()[service]
  const { meter } = form
  const offersMeter = part.meter && (meter || part.mode !== 'meter')
  const modes = ['year', 'months', ...(offersMeter ? (['meter'] as const) : [])] as const
  const mode = part.mode === 'meter' && !meter ? 'months' : part.mode
  const isGuessed = mode === 'year' ? part.year === '' : !part.year && part.months.includes('')
  return (
    <>
      <ChoiceField
        name={`${service}.mode`}
        label={t('fields.usage')}
        value={mode}
        options={modes.map((each) => [each, t(`usage.modes.${each}`)])}
        radios="row"
      />
      {mode === 'year' && <YearUsageField form={form} />}
      {mode === 'months' && <MonthFields form={form} />}
      {meter && (
        <p className="hint">
          {t('usage.metered', {
            period: period(meter.from, addMonths(meter.from, meter.usage.length - 1)),
          })}
        </p>
      )}
      {isGuessed && <Assumptions form={form} />}
      <p>
        <button type="button" onClick={openMeterFile}>
          {t('meter.open')}
        </button>
      </p>
    </>
  )
}
