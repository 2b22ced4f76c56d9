import { type ReactNode, useState } from 'react'
import { type Field, followsUsage } from '../../../home/cost/fields.ts'
import type { CostForm } from '../../../home/cost/resolve-cost.ts'
import { useWorkspace } from '../../context/workspace.ts'
import { MoreOptions } from './MoreOptions.tsx'
import { PeriodFields } from './PeriodFields.tsx'
import { SetAsideNotice } from './SetAsideNotice.tsx'
import { TariffFields } from './TariffFields.tsx'
import { UsageFields } from './UsageFields.tsx'

interface Props {
  form: CostForm
  /** Set in the service's own view, which shows the home's own period. */
  isOwnView?: boolean
  offersMeter?: boolean
}

/** A tariff's own fields around those for the usage. */
export function ServiceForm({ form, isOwnView, offersMeter }: Props): ReactNode {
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
      <TariffFields of={form} fields={common.filter((field) => !isLate(field))} leadsHome />
      {site && <SetAsideNotice />}
      <UsageFields form={form} offersMeter={offersMeter} />
      <TariffFields of={form} fields={common.filter(isLate)} />
      <MoreOptions form={{ ...form, fields }}>
        <PeriodFields service={form.tariff.service} withStart={isOwnView && !form.meter} />
      </MoreOptions>
    </>
  )
}
