import * as z from 'zod/mini'
import { isBranch, valueAt, withValue } from '../common/tree.ts'
import { newScenario, type Scenario } from './scenario.ts'
import { scenarioSchema } from './schema.ts'

export interface Salvaged {
  scenario: Scenario
  /** Whether some part of it could not be read, and is as in a new scenario. */
  isPartial: boolean
}

/** More faults than this are no scenario with a bad part, but something else altogether. */
const MOST_FAULTS = 100

/** Resets the value at fault, or else drops the smallest part around it that can be done without. */
function mended(raw: unknown, path: readonly string[]): unknown {
  const [fresh, parent] = [valueAt(newScenario(), path), path.slice(0, -1)]
  const around = valueAt(raw, parent)
  if (fresh !== undefined && valueAt(raw, path) !== fresh) return withValue(raw, path, fresh)
  const canGo = valueAt(raw, path) !== undefined && !Array.isArray(around)
  return canGo ? withValue(raw, path, undefined) : mended(raw, parent)
}

/** Reads as much of a scenario as can be read, so that one bad part does not cost the rest. */
export function salvage(stored: unknown): Salvaged | undefined {
  if (!isBranch(stored) || !('home' in stored)) return undefined
  let raw: unknown = stored
  for (let faults = 0; faults <= MOST_FAULTS; faults++) {
    const { data, error } = z.safeParse(scenarioSchema, raw)
    if (data) return { scenario: data, isPartial: faults > 0 }
    raw = mended(raw, error.issues[0]?.path.map(String) ?? [])
  }
  return undefined
}

export function isSound(scenario: Scenario): boolean {
  return z.safeParse(scenarioSchema, scenario).success
}
