import type { ReactNode } from 'react'
import { addMonths, calendarMonth, monthsFrom } from '../../../common/month.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import type { Entry } from '../../../scenario/entry.ts'
import type { CostForm } from '../../../scenario/resolve-cost.ts'
import { asTyped } from '../../../scenario/usage.ts'
import { townOf } from '../../../tariffs/catalogue.ts'
import { PLACES } from '../../../tariffs/towns.ts'
import { useWords } from '../../context/language/words.ts'
import { Fold } from '../../kit/Fold.tsx'
import { useEdit, useEntered } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { ChoiceField } from './choices.tsx'
import { UsageDoubt } from './doubts.tsx'
import { AreaField, BuildingField, DecadeField, PeopleField } from './HomeFields.tsx'
import { NumberField } from './NumberField.tsx'
import { ExampleMark } from './TariffFields.tsx'
import { TownField } from './TownField.tsx'
import { useHasProblem } from '../../context/use-field.ts'
import { HeatUnit, typedUnit, YearUsageField } from './YearUsageField.tsx'

function MonthFields({ form }: { form: CostForm }): ReactNode {
  const { t, monthName, quantity } = useWords()
  const { service } = form.tariff
  const part = useEntered((scenario) => scenario[service])
  const unit = typedUnit(service, part)
  const edit = useEdit()

  /** Cells from a spreadsheet fill the months from this one on. */
  function fill(first: number, entries: Entry[]): boolean {
    if (entries.length > 12 || entries.some((entry) => entry.startsWith('?'))) return false
    const months = part.months.map((typed, index) => entries[(index - first + 12) % 12] ?? typed)
    edit({ type: 'monthsPasted', service, months })
    return true
  }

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
                unit={unit}
                per="month"
                beside={false}
                onSeveral={(entries) => fill(calendar - 1, entries)}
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
      {!site && <ExampleMark text={t('guess.exampleHome')} />}
      {form.tariff.service === 'heat' && (
        <>
          {(site || !PLACES.has(townOf(form.tariff) ?? '')) && <TownField />}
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
  const part = useEntered((scenario) => scenario[service])
  const { meter } = form
  const edit = useEdit()
  // The outlook prices no past months, whatever the service's own view does.
  const offersMeter = part.meter && (meter || !part.asMetered)
  const modes = ['year', 'months', ...(offersMeter ? (['meter'] as const) : [])] as const
  const mode = meter ? 'meter' : part.mode
  const isGuessed = mode === 'year' ? part.year === '' : !part.year && part.months.includes('')

  function pick(value: string): void {
    if (value !== 'meter') edit({ type: 'typed', path: `${service}.mode`, value })
    if (offersMeter) edit({ type: 'typed', path: `${service}.asMetered`, value: value === 'meter' })
  }

  return (
    <>
      <ChoiceField
        name={`${service}.mode`}
        label={t('fields.usage')}
        value={mode}
        options={modes.map((each) => [each, t(`usage.modes.${each}`)])}
        radios="row"
        onPick={pick}
      />
      {mode === 'months' && <MonthFields form={form} />}
      {mode !== 'meter' && <YearUsageField form={form} />}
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
