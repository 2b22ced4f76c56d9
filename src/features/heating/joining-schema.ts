import * as z from 'zod/mini'
import type { Questions } from '../../home/home.ts'
import { PRICE_BOUNDS } from '../../pricing/request.ts'
import { figureSchema } from '../../ui/parts/form/schemas.ts'
import { AMOUNT_BOUNDS } from './joining.ts'

const fuel = z.object({ amount: figureSchema(AMOUNT_BOUNDS), price: figureSchema(PRICE_BOUNDS) })

export const joiningFormSchema = z.object({
  fuel: z.enum(['oil', 'electricity', 'pellets']),
  oil: fuel,
  electricity: fuel,
  pellets: fuel,
  fees: z.record(z.string(), figureSchema(PRICE_BOUNDS)),
  equipment: figureSchema(PRICE_BOUNDS),
  from: z.string(),
})

export function joiningValues(
  entries: Questions['joining'] = {},
  town: string,
): z.output<typeof joiningFormSchema> {
  const noFuel = { amount: '', price: '' }
  return {
    fuel: entries.fuel ?? 'oil',
    oil: { ...noFuel, ...entries.oil },
    electricity: { ...noFuel, ...entries.electricity },
    pellets: { ...noFuel, ...entries.pellets },
    fees: { [town]: entries.fees?.[town] ?? '' },
    equipment: entries.equipment ?? '',
    from: entries.from ?? '',
  }
}
