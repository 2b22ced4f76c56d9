import { memo, type ReactNode, useContext } from 'react'
import { FLOOR_AREA, optionFor } from '../../../home/cost/fields.ts'
import type { CostForm } from '../../../home/cost/resolve-cost.ts'
import { dwellingsOf } from '../../../home/cost/shares.ts'
import { buildingOf, isCompany } from '../../../home/facts.ts'
import type { FuelWay } from '../../../home/heating/ways.ts'
import { contractOf } from '../../../home/records.ts'
import { usualYearOf } from '../../../home/usage/usual-year.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { isFromBill, isTypical } from '../../../tariffs/catalogue.ts'
import { isNational } from '../../../tariffs/town-tariff.ts'
import { useEdit, useEntered, useFacts } from '../../context/home.tsx'
import { problemText } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import { ProblemsContext } from '../../context/problems.ts'
import { TextButton } from '../../kit/controls.tsx'
import { FactsForm } from './FactsForm.tsx'
import { FuelFields } from './HeatingFields.tsx'
import { NumberField } from './NumberField.tsx'
import { TariffFields, useAnswers } from './TariffFields.tsx'
import { UsualYearForm } from './UsualYearForm.tsx'
import { ViewLink } from './ViewLink.tsx'
import { YearUsageField } from './YearUsageField.tsx'

const SupplyFigures = memo(function SupplyFigures({ form }: { form: CostForm }): ReactNode {
  const words = useWords()
  const { t, text, quantity } = words
  const { tariff, key, usage } = form
  const { service } = tariff
  const problems = useContext(ProblemsContext)
  const edit = useEdit()
  const facts = useFacts()
  const answers = useAnswers(form)
  const isPicked = useEntered((home) => contractOf(home[service], home.facts).tariff === key)
  const byMonth = useEntered((home) => usualYearOf(home[service], home.facts)?.byMonth)
  const faultyMonth = problems.find(({ name }) => name.startsWith(`${service}.months`))
  // What the five answers or the usage settle is not asked again, unless it was entered by hand.
  const fields = form.fields.filter(({ id, name, input, standIn, bounds }) => {
    if (name === FLOOR_AREA) return false
    const settled = optionFor(input, buildingOf(facts)) || input.rare || (standIn && !bounds)
    const entered = answers?.[id]
    const isEntered = entered !== undefined && (entered !== '' || input.type === 'number')
    return !settled || isEntered || problems.some((problem) => problem.name === name)
  })
  return (
    <fieldset className={`supply ${service}`}>
      <legend className="utility">
        {t(`services.${service}`)}
        {!isFromBill(key) && !isNational(tariff) && `: ${text(tariff.name)}`}
      </legend>
      {isTypical(key) && service === 'heat' && usage?.normal?.isMeasured === false && (
        <p className="hint">{t('figures.ifHeated')}</p>
      )}
      {isPicked && (
        <p className="hint">
          {t(isFromBill(key) ? 'figures.fromBill' : 'figures.picked')}{' '}
          <TextButton onClick={() => edit({ type: 'tariffPicked', service, tariff: '' })}>
            {t('figures.byTown')}
          </TextButton>
        </p>
      )}
      {!byMonth && (
        <UsualYearForm service={service}>
          <YearUsageField form={form} />
        </UsualYearForm>
      )}
      {byMonth && usage && (
        <p>{t('figures.byMonth', { sum: quantity(usage.total, USAGE_UNITS[service]) })}</p>
      )}
      {faultyMonth && <p className="error">{problemText(faultyMonth, words)}</p>}
      <TariffFields of={form} fields={fields} />
      <p>
        <ViewLink view={service}>{t(`figures.open.${service}`)}</ViewLink>
      </p>
    </fieldset>
  )
})

function FuelFigures({ way, usage }: { way: FuelWay; usage: CostForm['usage'] }): ReactNode {
  const { t } = useWords()
  return (
    <fieldset className="supply heat">
      <legend className="utility">{t(`heating.ways.${way}`)}</legend>
      <FuelFields way={way} usage={usage} />
    </fieldset>
  )
}

function DwellingsField(): ReactNode {
  const { t } = useWords()
  const { guess } = dwellingsOf(useFacts())
  return (
    <FactsForm>
      <NumberField
        name="dwellings"
        label={t('fields.dwellings')}
        guess={guess}
        standIn={guess?.value}
      />
    </FactsForm>
  )
}

/** The figures that the five answers only let us guess. */
export function HomeFigures({ forms }: { forms: readonly CostForm[] }): ReactNode {
  const { t } = useWords()
  const hasWater = useEntered(({ water }) => water.included)
  const hasDwellings = useEntered(({ facts }) => isCompany(facts))
  return (
    <>
      {hasDwellings && <DwellingsField />}
      {!hasWater && <p className="hint">{t('figures.sewerOnly')}</p>}
      {forms.map((form) =>
        form.way ? (
          <FuelFigures key={form.key} way={form.way} usage={form.usage} />
        ) : (
          <SupplyFigures key={form.tariff.service} form={form} />
        ),
      )}
    </>
  )
}
