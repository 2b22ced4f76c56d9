import type { ReactNode } from 'react'
import type { Cost } from '../../answers/cost.ts'
import { type Field, followsUsage } from '../../scenario/fields.ts'
import { MoreOptions, TariffFields } from '../form/TariffFields.tsx'
import { RiseField } from '../form/PeriodFields.tsx'
import { UsageFields } from '../form/UsageFields.tsx'

/** A tariff's own fields around those for the usage. `children` stand before the rare options. */
export function ServiceForm({ cost, children }: { cost: Cost; children?: ReactNode }): ReactNode {
  const common = cost.fields.filter(({ input }) => !input.rare)
  const isLate = (field: Field): boolean => followsUsage(field) || 'measured' in field.input
  return (
    <>
      <TariffFields fields={common.filter((field) => !isLate(field))} leadsHome />
      <UsageFields cost={cost} />
      <TariffFields fields={common.filter(isLate)} />
      {children}
      <MoreOptions fields={cost.fields} names={['yearlyRise']}>
        <RiseField />
      </MoreOptions>
    </>
  )
}
