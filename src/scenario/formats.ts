import type { Month } from '../common/month.ts'
import { fromVersion1 } from './migrate.ts'
import { salvage, type Salvaged } from './salvage.ts'
import { newScenario, type Saved, type Scenario } from './scenario.ts'

const VERSION = 2
/** In characters. The fullest scenario needs a fraction of either. */
const MAX_LINK = 64_000
const MAX_SAVED = 256_000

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

/** Undefined if it would be too large to read back. */
export function writeSaved(saved: Saved): string | undefined {
  const text = JSON.stringify({ version: VERSION, ...saved })
  return text.length > MAX_SAVED ? undefined : text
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

/** The month is written out, so that the link gives the same later. Undefined if too long. */
export function writeLink(scenario: Scenario, today: Month): string | undefined {
  const json = JSON.stringify({ ...scenario, from: scenario.from || today })
  const bytes = Array.from(new TextEncoder().encode(json), (byte) => String.fromCharCode(byte))
  const base64 = btoa(bytes.join(''))
  const link = `${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
  return link.length > MAX_LINK ? undefined : link
}

export function readLink(link: string): Opened<Scenario> {
  if (link.length > MAX_LINK) return { damage: 'tooLarge' }
  const [version, base64 = ''] = link.split('.')
  const damage = versionDamage(Number(version))
  if (damage) return { damage }
  const raw = parsed(() => {
    const binary = atob(base64.replaceAll('-', '+').replaceAll('_', '/'))
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0))
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  })
  const part = scenarioIn(raw, Number(version))
  return opened(part?.scenario ?? newScenario(), [part])
}
