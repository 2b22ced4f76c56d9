import type { FeeForm, ListForm } from '../draft.ts'
import type { Label } from './labels.ts'

export type FeeKind = 'basic' | 'connection'

/** A column of a fee's prices. */
export interface FeePart {
  /** Its place among a fee's `prices`. */
  index: 0 | 1 | 2
  /** The name of its price in the file. */
  name: Label
  /** The lines that it is charged on. */
  lines: Label[]
}

export const SHAPES: Record<ListForm['service'], Record<FeeKind, FeeForm['shape'][]>> = {
  water: { basic: ['meter', 'fixed', 'area', 'none'], connection: ['none', 'fixed', 'area'] },
  heat: {
    basic: ['flow', 'power', 'fixed', 'none'],
    connection: ['none', 'fixed', 'flow', 'power'],
  },
}

export function partsOf(form: ListForm, kind: FeeKind): FeePart[] {
  const { split, hasStormwater } = form[kind]
  const own = (index: FeePart['index'], name: Label): FeePart => ({ index, name, lines: [name] })
  if (form.service === 'heat') return [own(0, kind)]
  const water = own(0, `${kind}Water`)
  const wastewater = own(1, `${kind}Wastewater`)
  const parts = {
    each: [water, wastewater],
    same: [{ ...own(0, kind), lines: [water.name, wastewater.name] }],
    one: [own(0, kind)],
  }[form.usage.hasWastewater ? split : 'one']
  return hasStormwater ? [...parts, own(2, `${kind}Stormwater`)] : parts
}

/** The unit of a fee's price, for one of `quantity` if it goes by one. */
export function feeUnit({ per }: FeeForm, kind: FeeKind, quantity?: string): string {
  return ['€', quantity, kind === 'basic' && per].filter(Boolean).join('/')
}

export const QUANTITY_UNITS = { area: 'm²', flow: '(m³/h)', power: 'kW' } as const
