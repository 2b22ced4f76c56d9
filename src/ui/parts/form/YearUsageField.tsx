import type { ReactNode } from 'react'
import type { CostForm } from '../../../home/cost/resolve-cost.ts'
import { asTyped } from '../../../home/usage/read-usage.ts'
import { inHeatUnit } from '../../../home/usage/usual-year.ts'
import { useFacts } from '../../context/home.tsx'
import { typedUnit } from '../../context/language/record-texts.ts'
import { useWords } from '../../context/language/words.ts'
import { Select } from '../../kit/controls.tsx'
import { NumberField } from './NumberField.tsx'
import { useUsualYear } from './UsualYearForm.tsx'
import { UsageWarning } from './warnings.tsx'

const HEAT_UNITS = [
  ['MWh', 'MWh'],
  ['kWh', 'kWh'],
] as const

export function HeatUnit(): ReactNode {
  const { t } = useWords()
  const facts = useFacts()
  const [year, change] = useUsualYear('heat')
  return (
    <Select
      className="unit"
      aria-label={t('fields.unit')}
      value={year.inKwh ? 'kWh' : 'MWh'}
      options={HEAT_UNITS}
      onPick={(unit) => change(inHeatUnit(year, facts, unit === 'kWh'))}
    />
  )
}

/** A year's use, in a `UsualYearForm`. Left empty, it is the normal year. */
export function YearUsageField({ form }: { form: CostForm }): ReactNode {
  const { t } = useWords()
  const { service } = form.tariff
  const { building } = useFacts()
  const [year] = useUsualYear(service)
  const { byMonth } = year
  const normal = byMonth || year.total !== '' ? undefined : form.usage?.normal
  const bought = form.usage?.boughtBy ? form.usage : undefined
  const worked = bought ?? normal
  const role = year.months.includes('') ? 'usage.fillsMonths' : 'usage.yearUnused'
  const where = building === 'flat' ? 'whereInFlat' : 'where'
  const basis = [
    bought && t('heating.fromBought'),
    normal && !normal.guess && t('usage.fromRecords'),
    normal?.isCorrected && t('usage.corrected'),
  ]
  return (
    <NumberField
      name="total"
      label={t(`usage.year.${service}`)}
      hint={t(byMonth ? role : `usage.${where}.${service}`)}
      unit={typedUnit(service, year)}
      per="year"
      beside={service === 'heat' && !byMonth ? <HeatUnit /> : undefined}
      guess={normal?.guess}
      standIn={worked && asTyped(worked.total, year.inKwh)}
    >
      {basis.some(Boolean) && <p className="guess">{basis.filter(Boolean).join(' ')}</p>}
      {!byMonth && <UsageWarning of={form} />}
    </NumberField>
  )
}
