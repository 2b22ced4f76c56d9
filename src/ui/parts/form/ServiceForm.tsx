import { type ReactNode, useState } from 'react'
import { type Field, followsUsage } from '../../../scenario/fields.ts'
import type { CostForm } from '../../../scenario/resolve-cost.ts'
import { useWorkspace } from '../../context/workspace.ts'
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
  const { site } = useWorkspace()
  // A fee by yearly use follows the use that was asked for. Only the site lets the two differ.
  const [wasGiven] = useState(() =>
    form.fields.filter(({ answer }) => answer !== '').map(({ id }) => id),
  )
  const isRepeat = ({ id, input, answer }: Field): boolean =>
    !site &&
    input.type === 'number' &&
    input.suggest === 'annualUsage' &&
    answer === '' &&
    !wasGiven.includes(id)
  const fields = form.fields.filter((field) => !isRepeat(field))
  const common = fields.filter(({ input }) => !input.rare)
  const isLate = (field: Field): boolean => followsUsage(field) || 'measured' in field.input
  return (
    <>
      <TariffFields fields={common.filter((field) => !isLate(field))} leadsHome />
      <UsageFields form={form} />
      <TariffFields fields={common.filter(isLate)} />
      <MoreOptions fields={fields} names={['yearlyRise']} watched={['from']}>
        {children}
        <RiseField service={form.tariff.service} />
      </MoreOptions>
    </>
  )
}
