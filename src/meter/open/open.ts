import type { Grid } from '../cells/cell.ts'
import { refusal } from '../error.ts'
import { MAX_FILE_BYTES, MAX_FILE_MEGABYTES } from '../limits.ts'
import type { MeterLayout } from '../types.ts'
import { blocksOf } from './text.ts'

/** A workbook has sheets, and any other file blocks of lines, yet to be cut into cells. */
export type OpenedFile = { format: MeterLayout['format']; sheets: Grid[]; blocks?: string[] }

/** Some releases of Node decode Windows-1252 as Latin-1, which lacks these. */
const WINDOWS_SIGNS: Record<string, string> = { '\x80': '€', '\x92': '’', '\x96': '–', '\x97': '—' }

/** UTF-16 shows in its mark, or else in the zero that every Latin letter has as its `high` byte. */
function isWide(start: Uint8Array, high: 0 | 1): boolean {
  const zeros = start.filter((byte, index) => byte === 0 && index % 2 === high)
  return (start[high] === 0xfe && start[1 - high] === 0xff) || zeros.length > start.length / 4
}

function decode(bytes: Uint8Array): string {
  if (isWide(bytes.subarray(0, 400), 1)) return new TextDecoder('utf-16le').decode(bytes)
  if (isWide(bytes.subarray(0, 400), 0)) return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: bytes[0] !== 0xef || bytes[1] !== 0xbb }).decode(bytes)
  } catch {
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (sign) => WINDOWS_SIGNS[sign] ?? sign)
  }
}

/** Refuses what is plainly not a table: nothing, a picture, a web page or JSON. */
function openText(text: string): OpenedFile {
  const start = text.slice(0, 2000)
  if (/^\s*%PDF/.test(start)) throw refusal('pdf')
  if (!/[^\s,;"]/.test(text)) throw refusal('empty')
  const controls = [...start].filter((character) => character < '\t').length
  if (controls > start.length / 100 || /^\s*(?:<[a-z!?]|\{|\[\s*[{[])/i.test(start))
    throw refusal('otherFormat')
  return { format: 'text', sheets: [], blocks: blocksOf(text) }
}

/** Tells a file's format by its first bytes: names and extensions are often wrong. */
export async function openFile(input: Uint8Array | ArrayBuffer | string): Promise<OpenedFile> {
  const size = typeof input === 'string' ? input.length : input.byteLength
  if (typeof size !== 'number') throw refusal('otherFormat')
  if (size > MAX_FILE_BYTES) throw refusal('tooLarge', { limit: MAX_FILE_MEGABYTES })
  if (typeof input === 'string') return openText(input)
  const bytes = ArrayBuffer.isView(input) ? input : new Uint8Array(input)
  const signature = String.fromCharCode(...bytes.subarray(0, 4))
  const isZip = signature === 'PK\x03\x04'
  if (!isZip && signature !== '\xd0\xcf\x11\xe0') return openText(decode(bytes))
  const { openWorkbook } = await import('./workbook.ts')
  return openWorkbook(bytes, isZip)
}
