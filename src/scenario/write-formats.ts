import { toBase64url } from '../common/base64url.ts'
import type { Month } from '../common/month.ts'
import type { Saved, Scenario } from './scenario.ts'

export const VERSION = 2
/** In characters. The fullest scenario needs a fraction of either. */
export const MAX_LINK = 64_000
export const MAX_SAVED = 256_000

/** Undefined if it would be too large to read back. */
export function writeSaved(saved: Saved): string | undefined {
  const text = JSON.stringify({ version: VERSION, ...saved })
  return text.length > MAX_SAVED ? undefined : text
}

/** The month is written out, so that the link gives the same later. Undefined if too long. */
export function writeLink(scenario: Scenario, today: Month): string | undefined {
  const json = JSON.stringify({ ...scenario, from: scenario.from || today })
  const link = `${VERSION}.${toBase64url(new TextEncoder().encode(json))}`
  return link.length > MAX_LINK ? undefined : link
}
