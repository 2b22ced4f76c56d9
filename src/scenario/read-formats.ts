import { fromBase64url } from '../common/base64url.ts'
import { fromVersion1 } from './migrate.ts'
import { salvage, type Salvaged } from './salvage.ts'
import { newScenario, type Saved, type Scenario } from './scenario.ts'
import { MAX_LINK, MAX_SAVED, VERSION } from './write-formats.ts'

export type Damage = 'damaged' | 'tooLarge' | 'newer'
export type Opened<Content> =
  { content: Content; damage?: 'partial' } | { content?: undefined; damage: Damage }

function scenarioIn(raw: unknown, version: unknown): Salvaged | undefined {
  return salvage(version === 1 ? fromVersion1(raw) : raw)
}

function opened<Content>(content: Content, parts: (Salvaged | undefined)[]): Opened<Content> {
  if (!parts.some(Boolean)) return { damage: 'damaged' }
  const isWhole = parts.every((part) => part && !part.isPartial)
  return isWhole ? { content } : { content, damage: 'partial' }
}

function versionDamage(version: unknown): Damage | undefined {
  if (version === 1 || version === VERSION) return undefined
  return Number(version) > VERSION ? 'newer' : 'damaged'
}

function parsed(text: () => string): unknown {
  try {
    return JSON.parse(text())
  } catch {
    return undefined
  }
}

export function readSaved(text: string): Opened<Saved> {
  if (text.length > MAX_SAVED) return { damage: 'tooLarge' }
  const { version, scenario, kept } = (parsed(() => text) ?? {}) as Record<string, unknown>
  const damage = versionDamage(version)
  if (damage) return { damage }
  const parts = [scenario, ...(Array.isArray(kept) ? (kept as unknown[]) : [kept])].map((each) =>
    scenarioIn(each, version),
  )
  const [current, ...others] = parts.map((part) => part?.scenario)
  return opened(
    { scenario: current ?? newScenario(), kept: others.filter((each) => !!each) },
    parts,
  )
}

export function readLink(link: string): Opened<Scenario> {
  if (link.length > MAX_LINK) return { damage: 'tooLarge' }
  const [version, base64 = ''] = link.split('.')
  const damage = versionDamage(Number(version))
  if (damage) return { damage }
  const raw = parsed(() => new TextDecoder('utf-8', { fatal: true }).decode(fromBase64url(base64)))
  const part = scenarioIn(raw, Number(version))
  return opened(part?.scenario ?? newScenario(), [part])
}
