import type { ReactNode } from 'react'
import type { BillCheck } from '../../../answers/bill-check/check.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { readEntry } from '../../../scenario/entry.ts'
import { useWords } from '../../context/language/words.ts'
import { useEdit, useEntered } from '../../context/scenario-form.tsx'
import { OtherUnit } from '../../parts/form/doubts.tsx'

const SMALL_UNITS = { water: 'l', heat: 'kWh' }

export function isInSmallUnit({ result }: BillCheck): boolean {
  return result.kind === 'priced' && result.normal?.use === 'otherUnit'
}

/** No utility sells heat for so little a megawatt hour, but many bills print cents a kilowatt hour. */
export function isInCents(price: string | undefined): boolean {
  return Number(price) >= 2 && Number(price) < 20
}

/** Offers to take the use, or both readings, as kWh or litres. */
export function UsageUnitDoubt({ check }: { check: BillCheck }): ReactNode {
  const { t } = useWords()
  const edit = useEdit()
  const { service, usage = '' } = check.bill
  const entries = useEntered(({ bills }) => bills?.[service])
  const [typedIn, unit] = [SMALL_UNITS[service], USAGE_UNITS[service]]
  function convert(): void {
    for (const key of entries?.byReadings ? (['first', 'last'] as const) : (['usage'] as const)) {
      const value = readEntry(`${entries?.[key]} ${typedIn}`, 'en', unit)
      edit({ type: 'typed', path: `bills.${service}.${key}`, value })
    }
  }
  if (!isInSmallUnit(check)) return null
  const question = t(`usage.doubts.${service === 'heat' ? 'meantKwh' : 'meantLitres'}`)
  return (
    <OtherUnit question={question} figure={usage} typedIn={typedIn} unit={unit} onPick={convert} />
  )
}
