import { refusal } from '../error.ts'

/** With no mark, UTF-16 shows in the zero byte of every Latin letter. */
function wideEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const start = bytes.subarray(0, 400)
  const zeros = (side: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === side).length
  if (zeros(1) > start.length / 4) return 'utf-16le'
  return zeros(0) > start.length / 4 ? 'utf-16be' : null
}

/** Some releases of Node decode Windows-1252 as Latin-1, which lacks these. */
const WINDOWS_SIGNS: Record<string, string> = { '\x80': '€', '\x92': '’', '\x96': '–', '\x97': '—' }

export function decode(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes)
  if (wide) return new TextDecoder(wide).decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: bytes[0] !== 0xef || bytes[1] !== 0xbb }).decode(bytes)
  } catch {
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (sign) => WINDOWS_SIGNS[sign] ?? sign)
  }
}

/** Refuses what is plainly not a table: nothing, a picture, a web page or JSON. */
export function checkText(text: string): void {
  if (!/[^\s,;"]/.test(text)) throw refusal('empty')
  const start = text.slice(0, 2000)
  const controls = [...start].filter((character) => character < '\t').length
  if (controls > start.length / 100 || /^\s*(?:<[a-z!?]|\{|\[\s*[{[])/i.test(start)) {
    throw refusal('otherFormat')
  }
}
