import type { ReactNode } from 'react'
import { USAGE_UNITS } from '../../pricing/scope.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import type { CostForm } from '../../scenario/resolve-cost.ts'
import type { Part } from '../../scenario/scenario.ts'
import { asTyped, guessUsage } from '../../scenario/usage.ts'
import { useWords } from '../language/words.ts'
import { useScenario } from '../shell/workspace.ts'
import { Select } from './controls.tsx'
import { UsageDoubt } from './doubts.tsx'
import { NumberField } from './NumberField.tsx'
import { useField } from './use-field.ts'

export function typedUnit(service: Service, part: Part): string {
  return part.inKwh ? 'kWh' : USAGE_UNITS[service]
}

const HEAT_UNITS = [
  ['MWh', 'MWh'],
  ['kWh', 'kWh'],
] as const

export function HeatUnit(): ReactNode {
  const { t } = useWords()
  const { change } = useField('heat.inKwh')
  return (
    <Select
      className="unit"
      aria-label={t('fields.unit')}
      value={typedUnit('heat', useScenario().heat)}
      options={HEAT_UNITS}
      onPick={(unit) => change(unit === 'kWh')}
    />
  )
}

/** A year's use. Left empty, it is estimated from the home. */
export function YearUsageField({ form }: { form: CostForm }): ReactNode {
  const { t } = useWords()
  const scenario = useScenario()
  const { service } = form.tariff
  const part = scenario[service]
  const guess = guessUsage(scenario.home, service)
  return (
    <NumberField
      name={`${service}.year`}
      label={t(`usage.year.${service}`)}
      hint={t(`usage.where.${service}`)}
      value={part.year}
      unit={typedUnit(service, part)}
      per="year"
      beside={service === 'heat' ? <HeatUnit /> : undefined}
      guess={guess}
      standIn={guess && asTyped(guess.value, part.inKwh)}
    >
      <UsageDoubt of={form} />
    </NumberField>
  )
}
