import { type ReactNode, useContext } from 'react'
import { dwellingsOf } from '../../../answers/shares.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { optionFor } from '../../../scenario/fields.ts'
import { buildingOf, isCompany } from '../../../scenario/home.ts'
import type { CostForm } from '../../../scenario/resolve-cost.ts'
import { isFromBill, isTypical } from '../../../tariffs/catalogue.ts'
import { isNational } from '../../../tariffs/town-tariff.ts'
import { NumberField } from './NumberField.tsx'
import { TariffFields } from './TariffFields.tsx'
import { ProblemsContext, useField } from '../../context/use-field.ts'
import { YearUsageField } from './YearUsageField.tsx'
import { problemText } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import { ViewLink } from './ViewLink.tsx'
import { useEntered, useScenario } from '../../context/scenario-form.tsx'
import { TextButton } from '../../kit/controls.tsx'

function PartFigures({ form }: { form: CostForm }): ReactNode {
  const words = useWords()
  const { t, text, quantity } = words
  const scenario = useScenario()
  const { tariff, key, usage } = form
  const problems = useContext(ProblemsContext)
  const { change: pick } = useField(`${tariff.service}.tariff`)
  const { service } = tariff
  const faultyMonth = problems.find(({ name }) => name.startsWith(`${service}.months`))
  // What the five answers or the usage settle is not asked again, unless it was entered by hand.
  const fields = form.fields.filter(({ id, name, input, standIn, ends }) => {
    if (name === 'home.floorArea') return false
    const settled = optionFor(input, buildingOf(scenario.home)) || input.rare || (standIn && !ends)
    const entered = scenario.tariffs[key]?.inputs?.[id]
    const isEntered = entered !== undefined && (entered !== '' || input.type === 'number')
    return !settled || isEntered || problems.some((problem) => problem.name === name)
  })
  return (
    <fieldset className={`part ${service}`}>
      <legend className="utility">
        {t(`services.${service}`)}
        {!isFromBill(key) && !isNational(tariff) && `: ${text(tariff.name)}`}
      </legend>
      {isTypical(key) && service === 'heat' && !form.correction && usage?.guess && (
        <p className="hint">{t('figures.ifHeated')}</p>
      )}
      {scenario[service].tariff === key && (
        <p className="hint">
          {t(isFromBill(key) ? 'figures.fromBill' : 'figures.picked')}{' '}
          <TextButton onClick={() => pick('')}>{t('figures.byTown')}</TextButton>
        </p>
      )}
      {scenario[service].mode === 'year' ? (
        <YearUsageField form={form} />
      ) : (
        usage && <p>{t('figures.byMonth', { sum: quantity(usage.total, USAGE_UNITS[service]) })}</p>
      )}
      {scenario[service].asMetered && <p className="hint">{t('figures.meterApart')}</p>}
      {faultyMonth && <p className="error">{problemText(faultyMonth, words)}</p>}
      <TariffFields fields={fields} />
      <p>
        <ViewLink view={service}>{t(`figures.open.${service}`)}</ViewLink>
      </p>
    </fieldset>
  )
}

function DwellingsField(): ReactNode {
  const { t } = useWords()
  const home = useEntered((scenario) => scenario.home)
  const { guess } = dwellingsOf(home)
  return (
    <NumberField
      name="home.dwellings"
      label={t('fields.dwellings')}
      guess={guess}
      standIn={guess?.value}
    />
  )
}

/** The figures that the five answers only let us guess. */
export function HomeFigures({ forms }: { forms: readonly CostForm[] }): ReactNode {
  const { t } = useWords()
  const hasWater = useEntered(({ water }) => water.included)
  const home = useEntered((scenario) => scenario.home)
  return (
    <>
      {isCompany(home) && <DwellingsField />}
      {!hasWater && <p className="hint">{t('figures.sewerOnly')}</p>}
      {forms.map((form) => (
        <PartFigures key={form.tariff.service} form={form} />
      ))}
    </>
  )
}
