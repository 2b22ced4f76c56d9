import { memo, type ReactNode, useContext } from 'react'
import type { Priced } from '../../../answers/cost.ts'
import type { HomeCost } from '../../../answers/home-cost.ts'
import { ledgerOf } from '../../../answers/ledger.ts'
import { dwellingsOf } from '../../../answers/shares.ts'
import { USAGE_UNITS } from '../../../pricing/scope.ts'
import { optionFor } from '../../../scenario/fields.ts'
import { buildingOf } from '../../../scenario/home.ts'
import type { CostForm } from '../../../scenario/resolve-cost.ts'
import { isFromBill, isTypical } from '../../../tariffs/catalogue.ts'
import { Bill } from '../../parts/bill/Bill.tsx'
import { Shares } from '../../parts/bill/Shares.tsx'
import { MonthChart } from '../../parts/charts/CostCharts.tsx'
import { Actions } from '../../parts/export/Actions.tsx'
import { NumberField } from '../../parts/form/NumberField.tsx'
import { MonthField, RiseField } from '../../parts/form/PeriodFields.tsx'
import { MoreOptions, TariffFields } from '../../parts/form/TariffFields.tsx'
import { ProblemsContext, useField } from '../../context/use-field.ts'
import { YearUsageField } from '../../parts/form/YearUsageField.tsx'
import { useWords } from '../../context/language/words.ts'
import { WhatIfs } from '../../parts/bill/WhatIfs.tsx'
import { ViewLink } from '../../parts/form/ViewLink.tsx'
import { useSettled } from '../../kit/use-settled.ts'
import { useScenario } from '../../context/scenario-form.tsx'
import { ObstacleList } from '../../parts/total/ObstacleList.tsx'
import { TextButton } from '../../kit/controls.tsx'

function PartFigures({ form }: { form: CostForm }): ReactNode {
  const { t, text, quantity } = useWords()
  const scenario = useScenario()
  const { tariff, key, usage } = form
  const problems = useContext(ProblemsContext)
  const { change: pick } = useField(`${tariff.service}.tariff`)
  const { service } = tariff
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
        {!isFromBill(key) && !isTypical(key) && `: ${text(tariff.name)}`}
      </legend>
      {isTypical(key) && service === 'heat' && <p className="hint">{t('figures.ifHeated')}</p>}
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
      <TariffFields fields={fields} />
      <p>
        <ViewLink view={service}>{t(`figures.open.${service}`)}</ViewLink>
      </p>
    </fieldset>
  )
}

export function DwellingsField(): ReactNode {
  const { t } = useWords()
  const { home } = useScenario()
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
  const { water } = useScenario()
  return (
    <>
      {!water.included && <p className="hint">{t('figures.sewerOnly')}</p>}
      {forms.map((form) => (
        <PartFigures key={form.tariff.service} form={form} />
      ))}
      <MoreOptions fields={[]} names={['yearlyRise']} watched={['from']}>
        <MonthField label={t('fields.from')} />
        <RiseField />
      </MoreOptions>
    </>
  )
}

interface Slow {
  priced: readonly Priced[]
  withVat: boolean
}

const SlowChart = memo(function SlowChart({ priced, withVat }: Slow): ReactNode {
  return <MonthChart ledger={ledgerOf(priced, withVat)} />
})

export function HomeDetails({ costs, priced }: HomeCost): ReactNode {
  const { withVat } = useScenario()
  const settled = useSettled(priced)
  const slow = { priced: settled.length > 0 ? settled : priced, withVat }
  return (
    <>
      <ObstacleList of={costs.map(({ result }) => result)} />
      {priced.length > 0 && (
        <>
          <Shares costs={priced} />
          <SlowChart {...slow} />
          <Bill costs={priced} />
          <WhatIfs costs={slow.priced} withVat={withVat} />
        </>
      )}
      <Actions costs={priced} />
    </>
  )
}
