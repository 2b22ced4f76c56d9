import type { ReactNode } from 'react'
import type { Service } from '../../../pricing/tariff/types.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import type { CostForm } from '../../../scenario/resolve-cost.ts'
import type { Part } from '../../../scenario/scenario.ts'
import { asTyped, likelyUsage } from '../../../scenario/usage.ts'
import { useWords } from '../../context/language/words.ts'
import { useEdit, useEntered, useScenario } from '../../context/scenario-form.tsx'
import { Select } from '../../kit/controls.tsx'
import { UsageDoubt } from './doubts.tsx'
import { NumberField } from './NumberField.tsx'

export function typedUnit(service: Service, part: Part): string {
  return part.inKwh ? 'kWh' : USAGE_UNITS[service]
}

const HEAT_UNITS = [
  ['MWh', 'MWh'],
  ['kWh', 'kWh'],
] as const

export function HeatUnit(): ReactNode {
  const { t } = useWords()
  const edit = useEdit()
  const inKwh = useEntered(({ heat }) => heat.inKwh)
  return (
    <Select
      className="unit"
      aria-label={t('fields.unit')}
      value={inKwh ? 'kWh' : 'MWh'}
      options={HEAT_UNITS}
      onPick={(unit) => edit({ type: 'heatUnitChosen', inKwh: unit === 'kWh' })}
    />
  )
}

/** A year's use. Left empty, it is estimated from the home. */
export function YearUsageField({ form }: { form: CostForm }): ReactNode {
  const { t } = useWords()
  const { service } = form.tariff
  const scenario = useScenario()
  const part = scenario[service]
  const isBesideMonths = part.mode === 'months'
  const guess = isBesideMonths ? undefined : likelyUsage(scenario, service)
  const role = part.months.includes('') ? 'usage.fillsMonths' : 'usage.yearUnused'
  const where = scenario.home.building === 'flat' ? 'whereInFlat' : 'where'
  return (
    <NumberField
      name={`${service}.year`}
      label={t(`usage.year.${service}`)}
      hint={t(isBesideMonths ? role : `usage.${where}.${service}`)}
      unit={typedUnit(service, part)}
      per="year"
      beside={service === 'heat' && !isBesideMonths ? <HeatUnit /> : undefined}
      guess={guess}
      standIn={guess && asTyped(guess.value, part.inKwh)}
    >
      {!isBesideMonths && <UsageDoubt of={form} />}
    </NumberField>
  )
}
