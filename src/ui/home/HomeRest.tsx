import { memo, type ReactNode } from 'react'
import type { Cost, Priced } from '../../answers/cost.ts'
import type { HomeCost } from '../../answers/home-cost.ts'
import { ledgerOf } from '../../answers/ledger.ts'
import { dwellingsOf } from '../../answers/shares.ts'
import { USAGE_UNITS } from '../../pricing/scope.ts'
import { optionFor } from '../../scenario/fields.ts'
import { STAND_INS } from '../../tariffs/catalogue.ts'
import { Bill } from '../bill/Bill.tsx'
import { Shares } from '../bill/Shares.tsx'
import { MonthChart } from '../charts/CostCharts.tsx'
import { Actions } from '../export/Actions.tsx'
import { NumberField } from '../form/NumberField.tsx'
import { MonthField, RiseField } from '../form/PeriodFields.tsx'
import { MoreOptions, TariffFields } from '../form/TariffFields.tsx'
import { YearUsageField } from '../form/YearUsageField.tsx'
import { useWords } from '../language/words.ts'
import { WhatIfs } from '../service/WhatIfs.tsx'
import { ViewLink } from '../shell/links.tsx'
import { useSettled } from '../shell/use-settled.ts'
import { useScenario } from '../shell/workspace.ts'
import { ObstacleList } from '../total/ObstacleList.tsx'

function PartFigures({ cost }: { cost: Cost }): ReactNode {
  const { t, text, quantity } = useWords()
  const scenario = useScenario()
  const { tariff, key, usage, problems } = cost
  const { service } = tariff
  const isStandIn = STAND_INS.includes(key)
  // What the five answers or the usage settle is not asked again, unless it is at fault.
  const fields = cost.fields.filter(({ name, input, standIn, guess }) => {
    if (name === 'home.floorArea') return false
    const settled = optionFor(input, scenario.home.building) || input.rare || (standIn && !guess)
    return !settled || problems.some((problem) => problem.name === name)
  })
  return (
    <fieldset className={`part ${service}`}>
      <legend className="utility">
        {t(`services.${service}`)}
        {!isStandIn && `: ${text(tariff.name)}`}
      </legend>
      {isStandIn && <p className="hint">{t(`figures.noList.${service}`)}</p>}
      {scenario[service].mode === 'year' ? (
        <YearUsageField cost={cost} />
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
      value={home.dwellings}
      guess={guess}
      standIn={guess?.value}
    />
  )
}

/** The figures that the five answers only let us guess. */
export function HomeFigures({ costs }: { costs: readonly Cost[] }): ReactNode {
  const { t } = useWords()
  const { water } = useScenario()
  return (
    <>
      {!water.included && <p className="hint">{t('figures.sewerOnly')}</p>}
      {costs.map((cost) => (
        <PartFigures key={cost.key} cost={cost} />
      ))}
      <MoreOptions fields={[]} names={['from', 'yearlyRise']}>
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
      <ObstacleList of={costs} />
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
