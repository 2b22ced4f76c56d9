import type { ReactNode } from 'react'
import { calendarMonth, monthsFrom } from '../../../common/month.ts'
import { FLOOR_AREA } from '../../../home/cost/fields.ts'
import type { CostForm } from '../../../home/cost/resolve-cost.ts'
import { readPastedMonths } from '../../../home/usage/pasted-months.ts'
import { asTyped } from '../../../home/usage/read-usage.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { townOf } from '../../../tariffs/catalogue.ts'
import { PLACES } from '../../../tariffs/towns.ts'
import { useAnswer, useEdit, useEntered } from '../../context/home.tsx'
import { recordSpan, typedUnit } from '../../context/language/record-texts.ts'
import { useWords } from '../../context/language/words.ts'
import { useHasProblem } from '../../context/problems.ts'
import { readOnce } from '../../context/reader-protocol.ts'
import { useWorkspace } from '../../context/workspace.ts'
import { Pick } from '../../kit/controls.tsx'
import { Fold } from '../../kit/Fold.tsx'
import { FactsForm } from './FactsForm.tsx'
import { AreaField, BuildingField, DecadeField, PeopleField } from './HomeFields.tsx'
import { NumberField } from './NumberField.tsx'
import { ExampleMark } from './TariffFields.tsx'
import { TownField } from './TownField.tsx'
import { useUsualYear, UsualYearForm } from './UsualYearForm.tsx'
import { UsageWarning } from './warnings.tsx'
import { HeatUnit, YearUsageField } from './YearUsageField.tsx'

function MonthFields({ form }: { form: CostForm }): ReactNode {
  const { t, monthName, quantity, language } = useWords()
  const { startReader } = useWorkspace()
  const { service } = form.tariff
  const [year] = useUsualYear(service)
  const unit = typedUnit(service, year)
  const edit = useEdit()

  /** Cells from a spreadsheet fill the months that they name, or else those from this one on. */
  async function fill(first: number, text: string): Promise<boolean> {
    const pasted = await readPastedMonths(text, {
      first,
      unit,
      language,
      read: (cells, options) => readOnce(startReader, cells, options),
    })
    if (!pasted) return false
    const months = year.months.map((typed, index) => pasted[index] ?? typed)
    edit({
      type: 'recordsAdded',
      reason: 'monthsPasted',
      service,
      records: [{ ...year, months, source: 'pasted' }],
    })
    return true
  }

  return (
    <fieldset className="field">
      <legend>{t(`usage.months.${service}`, { unit })}</legend>
      {year.months.includes('') && <p className="hint">{t('usage.emptyMonths')}</p>}
      {service === 'heat' && <HeatUnit />}
      <div className="months">
        {monthsFrom(form.from, 12).map((month, index) => {
          const calendar = calendarMonth(month)
          const share = form.usage?.months[index]
          return (
            <NumberField
              key={calendar}
              name={`months.${calendar - 1}`}
              label={monthName(calendar)}
              unit={unit}
              per="month"
              beside={false}
              onSeveral={(text) => fill(calendar - 1, text)}
              standIn={share && asTyped(share, year.inKwh)}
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
      <UsageWarning of={form} />
    </fieldset>
  )
}

/** What an estimate of the usage rests on. */
export function Assumptions({ form }: { form: Pick<CostForm, 'tariff' | 'fields'> }): ReactNode {
  const { t } = useWords()
  const { site } = useWorkspace()
  const asked = (name: string): boolean => form.fields.some((field) => field.name === name)
  const faulty = useHasProblem((name) => name.startsWith('facts.') && !asked(name))
  return (
    <Fold title={t('usage.assumptions')} demand={faulty}>
      {!site && <ExampleMark text={t('guess.exampleHome')} />}
      <FactsForm>
        {form.tariff.service === 'heat' && (
          <>
            {(site || !PLACES.has(townOf(form.tariff) ?? '')) && <TownField />}
            <BuildingField />
            {!asked(FLOOR_AREA) && <AreaField />}
            <DecadeField />
          </>
        )}
        <PeopleField />
      </FactsForm>
    </Fold>
  )
}

/** `offersMeter` is set where a meter file's own months can be priced, as they were. */
export function UsageFields({
  form,
  offersMeter,
}: {
  form: CostForm
  offersMeter?: boolean
}): ReactNode {
  const words = useWords()
  const { t } = words
  const { openMeterFile } = useWorkspace()
  const { meter } = form
  const { service } = form.tariff
  const [year, change] = useUsualYear(service)
  const answer = useAnswer()
  const asMetered = useEntered(({ questions }) => questions.asMetered)
  const modes = ['year', 'months', ...(offersMeter ? (['meter'] as const) : [])] as const
  const mode = offersMeter && asMetered?.[service] ? 'meter' : year.byMonth ? 'months' : 'year'
  const isGuessed = mode !== 'meter' && !year.total && (mode === 'year' || year.months.includes(''))

  function pick(value: string): void {
    if (value !== 'meter') change({ byMonth: value === 'months' })
    if (offersMeter) answer({ asMetered: { ...asMetered, [service]: value === 'meter' } })
  }

  return (
    <>
      <Pick
        label={t('fields.usage')}
        value={mode}
        options={modes.map((each) => [each, t(`usage.modes.${each}`)])}
        radios="row"
        onPick={pick}
      />
      <UsualYearForm service={service}>
        {mode === 'months' && <MonthFields form={form} />}
        {mode !== 'meter' && <YearUsageField form={form} />}
      </UsualYearForm>
      {meter && <p className="hint">{t('usage.metered', { period: recordSpan(meter, words) })}</p>}
      {isGuessed && <Assumptions form={form} />}
      <p>
        <button type="button" onClick={openMeterFile}>
          {t('meter.open')}
        </button>
      </p>
    </>
  )
}
