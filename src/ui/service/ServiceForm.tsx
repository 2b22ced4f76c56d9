import type { ReactNode } from 'react'
import type { Cost } from '../../answers/cost.ts'
import { followsUsage } from '../../scenario/fields.ts'
import { MoreOptions, TariffFields } from '../form/TariffFields.tsx'
import { RiseField } from '../form/PeriodFields.tsx'
import { UsageFields } from '../form/UsageFields.tsx'

/** A tariff's own fields around those for the usage. `children` stand before the rare options. */
export function ServiceForm({ cost, children }: { cost: Cost; children?: ReactNode }): ReactNode {
  const common = cost.fields.filter(({ input }) => !input.rare)
  return (
    <>
      <TariffFields fields={common.filter((field) => !followsUsage(field))} leadsHome />
      <UsageFields cost={cost} />
      <TariffFields fields={common.filter(followsUsage)} />
      {children}
      <MoreOptions fields={cost.fields} names={['yearlyRise']}>
        <RiseField />
      </MoreOptions>
    </>
  )
}
