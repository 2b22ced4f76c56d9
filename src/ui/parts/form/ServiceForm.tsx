import type { ReactNode } from 'react'
import { type Field, followsUsage } from '../../../scenario/fields.ts'
import type { CostForm } from '../../../scenario/resolve-cost.ts'
import { MoreOptions, TariffFields } from './TariffFields.tsx'
import { RiseField } from './PeriodFields.tsx'
import { UsageFields } from './UsageFields.tsx'

/** A tariff's own fields around those for the usage. `children` join the rare options. */
export function ServiceForm({
  form,
  children,
}: {
  form: CostForm
  children?: ReactNode
}): ReactNode {
  const common = form.fields.filter(({ input }) => !input.rare)
  const isLate = (field: Field): boolean => followsUsage(field) || 'measured' in field.input
  return (
    <>
      <TariffFields fields={common.filter((field) => !isLate(field))} leadsHome />
      <UsageFields form={form} />
      <TariffFields fields={common.filter(isLate)} />
      <MoreOptions fields={form.fields} names={['yearlyRise']} watched={['from']}>
        {children}
        <RiseField service={form.tariff.service} />
      </MoreOptions>
    </>
  )
}
