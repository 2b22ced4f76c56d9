import type { Month } from '../common/month.ts'
import { isBranch } from '../common/tree.ts'
import { type Home, newHome } from '../home/home.ts'
import { homeSchema } from '../home/schema.ts'
import { salvage, type Salvaged } from './salvage.ts'
import { currentHome, type Damage, type HomeList } from './state.ts'
import { fromVersion1 } from './versions/from-1.ts'
import { fromVersion2 } from './versions/from-2.ts'
import { blankScenario, scenarioSchema } from './versions/version-2.ts'

/** Of the link and of the saved state alike. */
export const VERSION = 3

export type Opened =
  { content: HomeList; damage?: 'partial' } | { content?: undefined; damage: Damage }

export function versionDamage(version: unknown): Damage | undefined {
  if (version === 1 || version === 2 || version === VERSION) return undefined
  return Number(version) > VERSION ? 'newer' : 'damaged'
}

/** Undefined if the text cannot be had, or is no JSON. */
export function parsedJson(text: () => string): unknown {
  try {
    return JSON.parse(text())
  } catch {
    return undefined
  }
}

function salvageHome(raw: unknown, today: Month): Salvaged<Home> | undefined {
  return isBranch(raw) && 'facts' in raw ? salvage(raw, homeSchema, newHome('', today)) : undefined
}

/** Opens each home by itself, and gives any that lacks an id of its own a new one. */
export function readHomes(stored: unknown, current: unknown, today: Month, isWhole = true): Opened {
  const all = Array.isArray(stored) ? stored.map((raw) => salvageHome(raw, today)) : []
  const ids = new Set<string>()
  const homes = all.flatMap((each, index) => {
    if (!each) return []
    const { id } = each.content
    const home = id && !ids.has(id) ? each.content : { ...each.content, id: `${id}-${index}` }
    ids.add(home.id)
    return home
  })
  if (homes.length === 0) return { damage: 'damaged' }
  const content = { homes, current: currentHome({ homes, current: String(current) }).id }
  return isWhole && all.every((each) => each && !each.isPartial)
    ? { content }
    : { content, damage: 'partial' }
}

/** Opens the scenarios of version 1 or 2 as homes. The first is the current one. */
export function readScenarios(
  stored: readonly unknown[],
  version: unknown,
  today: Month,
  isLink: boolean,
): Opened {
  const scenarios = stored.map((raw) =>
    isBranch(raw) && 'home' in raw
      ? salvage(version === 1 ? fromVersion1(raw) : raw, scenarioSchema, blankScenario(today))
      : undefined,
  )
  const homes = scenarios.flatMap((each, index) =>
    each ? fromVersion2(each.content, { id: `old${index}`, today, isLink }) : [],
  )
  return readHomes(
    homes,
    homes[0]?.id,
    today,
    scenarios.every((each) => each && !each.isPartial),
  )
}
