import type * as Formats from '../scenario/read-formats.ts'
import { part } from '../ui/context/on-demand.tsx'

const load = part('read-formats', () => import('../scenario/read-formats.ts'))
let arrived: typeof Formats | undefined

/** A first visit has nothing stored, so its total need not wait for the schema and for zod. */
export async function loadReader(): Promise<typeof Formats> {
  return (arrived = await load())
}

/** Set from the start if there is anything to read, and otherwise before any view but the first. */
export function reader(): typeof Formats | undefined {
  return arrived
}
