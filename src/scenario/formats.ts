import * as z from 'zod/mini'
import type { Month } from '../common/month.ts'
import { homeEntries } from './home.ts'
import { fromVersion1 } from './migrate.ts'
import type { Scenario } from './scenario.ts'
import { savedSchema, scenarioSchema } from './schema.ts'

const LINK_VERSION = 2
const SAVED_VERSION = 2
/** In characters. The fullest scenario needs a fraction of either. */
const MAX_LINK = 32_000
const MAX_SAVED = 256_000

export type Damage = 'damaged' | 'tooLarge' | 'newer'
export type Opened<Content> =
  { content: Content; damage?: undefined } | { content?: undefined; damage: Damage }

export interface Saved {
  scenario: Scenario
  kept: Scenario[]
}

function open<Content>(
  schema: z.ZodMiniType<Content>,
  current: number,
  decode: () => [version: unknown, read: () => unknown],
  migrate: (content: Content) => Content,
): Opened<Content> {
  try {
    const [version, read] = decode()
    if (version === current) return { content: z.parse(schema, read()) }
    if (version === 1) return { content: migrate(z.parse(schema, read())) }
    return { damage: Number(version) > current ? 'newer' : 'damaged' }
  } catch {
    return { damage: 'damaged' }
  }
}

export function writeSaved(saved: Saved): string {
  return JSON.stringify({ version: SAVED_VERSION, ...saved })
}

export function readSaved(text: string): Opened<Saved> {
  if (text.length > MAX_SAVED) return { damage: 'tooLarge' }
  const decode = (): [unknown, () => unknown] => {
    const saved = JSON.parse(text) as { version: unknown }
    return [saved.version, () => saved]
  }
  return open(savedSchema, SAVED_VERSION, decode, ({ scenario, kept }) => ({
    scenario: fromVersion1(scenario),
    kept: kept.map(fromVersion1),
  }))
}

/** The month and the example's figures are written out, so that the link gives the same later. */
export function writeLink(scenario: Scenario, today: Month): string {
  const home = { ...scenario.home, ...homeEntries(scenario.home) }
  const json = JSON.stringify({ ...scenario, from: scenario.from || today, home })
  const base64 = btoa(String.fromCharCode(...new TextEncoder().encode(json)))
  return `${LINK_VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
}

export function readLink(link: string): Opened<Scenario> {
  if (link.length > MAX_LINK) return { damage: 'tooLarge' }
  const [version, base64 = ''] = link.split('.')
  const read = (): unknown => {
    const binary = atob(base64.replaceAll('-', '+').replaceAll('_', '/'))
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0))
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))
  }
  return open(scenarioSchema, LINK_VERSION, () => [Number(version), read], fromVersion1)
}
