import type { ReactNode } from 'react'
import type { Chosen } from '../../../home/cost/choose-tariff.ts'
import type { Field } from '../../../home/cost/fields.ts'
import { contractOf } from '../../../home/records.ts'
import { useEntered } from '../../context/home.tsx'
import { useWords } from '../../context/language/words.ts'
import { useHasProblem } from '../../context/problems.ts'
import { Fold } from '../../kit/Fold.tsx'
import { TariffFields } from './TariffFields.tsx'

interface Props {
  /** Its rare fields lead the fold. */
  form?: Chosen & { fields: readonly Field[] }
  /** Opens it for something entered among `children`. */
  startOpen?: boolean
  children: ReactNode
}

/** The rare fields of a tariff, and any others that few people need. */
export function MoreOptions({ form, startOpen, children }: Props): ReactNode {
  const { t } = useWords()
  const rare = form?.fields.filter(({ input }) => input.rare) ?? []
  const faulty = useHasProblem(
    (name) => name.startsWith('home.') || rare.some((field) => field.name === name),
  )
  const isUsed = useEntered((home) => {
    const answers = form && contractOf(home[form.tariff.service], home.facts).inputs[form.key]
    return home.yearlyRise !== '' || rare.some(({ id }) => answers?.[id])
  })
  return (
    <Fold title={t('form.more')} startOpen={isUsed || startOpen} demand={faulty}>
      {form && <TariffFields of={form} fields={rare} />}
      {children}
    </Fold>
  )
}
