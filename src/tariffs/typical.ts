import type { Service, Tariff } from '../pricing/tariff/types.ts'
import heat from './files/typical-heat.json'
import water from './files/typical-water.json'

/** These ship with the code, as every town's own price is scaled by them. */
export const TYPICAL_TARIFFS = { water, heat } as Record<Service, Tariff>
