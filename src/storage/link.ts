import { deflateSync, inflateSync, strToU8 } from 'fflate'
import { fromBase64url, toBase64url } from '../common/base64url.ts'
import type { Month } from '../common/month.ts'
import { valueAt } from '../common/tree.ts'
import {
  type Opened,
  parsedJson,
  readHomes,
  readScenarios,
  VERSION,
  versionDamage,
} from './read-homes.ts'
import type { HomeList } from './state.ts'

/** In characters. */
export const MAX_LINK = 64_000
/** In bytes, so that a link made to swell cannot fill the memory. */
const MAX_INFLATED = 1_000_000

/** Undefined if it would be too long to read back. */
export function writeLink({ homes, current }: HomeList): string | undefined {
  const json = strToU8(JSON.stringify({ current, homes }))
  // The spare zero makes the link end in a letter: a chat app would leave out a final - or _.
  const packed = Uint8Array.from([...deflateSync(json, { level: 9 }), 0])
  const link = `${VERSION}.${toBase64url(packed)}`
  return link.length > MAX_LINK || json.length > MAX_INFLATED ? undefined : link
}

export function readLink(link: string, today: Month): Opened {
  if (link.length > MAX_LINK) return { damage: 'tooLarge' }
  const [start, base64 = ''] = link.split('.')
  const version = Number(start)
  const damage = versionDamage(version)
  if (damage) return { damage }
  const raw = parsedJson(() => {
    const bytes = fromBase64url(base64)
    const json =
      version === VERSION ? inflateSync(bytes, { out: new Uint8Array(MAX_INFLATED) }) : bytes
    return new TextDecoder('utf-8', { fatal: true }).decode(json)
  })
  if (version !== VERSION) return readScenarios([raw], version, today, true)
  return readHomes(valueAt(raw, ['homes']), valueAt(raw, ['current']), today)
}
