import type { ReactNode } from 'react'
import { readEntry } from '../../home/entry.ts'
import { USAGE_UNITS } from '../../pricing/units.ts'
import { useAnswer, useEntered } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { OtherUnit } from '../../ui/parts/form/warnings.tsx'
import type { BillCheck } from './check.ts'

const SMALL_UNITS = { water: 'l', heat: 'kWh' }

export function isInSmallUnit({ result }: BillCheck): boolean {
  return result.kind === 'priced' && result.normal?.use === 'otherUnit'
}

/** No utility sells heat for so little a megawatt hour, but many bills print cents a kilowatt hour. */
export function isInCents(price: string | undefined): boolean {
  return Number(price) >= 2 && Number(price) < 20
}

/** Offers to take the use, or both readings, as kWh or litres. */
export function UsageUnitWarning({ check }: { check: BillCheck }): ReactNode {
  const { t } = useWords()
  const { service, usage = '' } = check.bill
  const entries = useEntered(({ questions }) => questions[`${service}Bill`])
  const answer = useAnswer()
  const typedIn = SMALL_UNITS[service]
  const unit = USAGE_UNITS[service]
  function convert(): void {
    const keys = entries?.byReadings ? (['first', 'last'] as const) : (['usage'] as const)
    const converted = keys.map(
      (key) => [key, readEntry(`${entries?.[key]} ${typedIn}`, 'en', unit)] as const,
    )
    answer({ [`${service}Bill`]: { ...entries, ...Object.fromEntries(converted) } })
  }
  if (!isInSmallUnit(check)) return null
  const question = t(`usage.warnings.${service === 'heat' ? 'meantKwh' : 'meantLitres'}`)
  return (
    <OtherUnit question={question} figure={usage} typedIn={typedIn} unit={unit} onPick={convert} />
  )
}
