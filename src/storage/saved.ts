import type { Month } from '../common/month.ts'
import type { Branch } from '../common/tree.ts'
import {
  type Opened,
  parsedJson,
  readHomes,
  readScenarios,
  VERSION,
  versionDamage,
} from './read-homes.ts'
import type { HomeList } from './state.ts'

/** In characters. A hundred homes with ten years of months each take a quarter of it. */
export const MAX_SAVED = 2_000_000

/** For local storage, and for the file of all homes. Undefined if it would be too large to read back. */
export function writeSaved({ homes, current }: HomeList): string | undefined {
  const text = JSON.stringify({ version: VERSION, current, homes })
  return text.length > MAX_SAVED ? undefined : text
}

export function readSaved(text: string, today: Month): Opened {
  if (text.length > MAX_SAVED) return { damage: 'tooLarge' }
  const { version, homes, current, scenario, kept } = (parsedJson(() => text) ?? {}) as Branch
  const damage = versionDamage(version)
  if (damage) return { damage }
  if (version === VERSION) return readHomes(homes, current, today)
  return readScenarios([scenario, ...[kept].flat()], version, today, false)
}
