import type { Sheet } from '../cells/cell.ts'
import { refusal } from '../error.ts'
import { MAX_FILE_BYTES, MAX_FILE_MEGABYTES } from '../limits.ts'
import { checkText, decode } from './decode.ts'

export type OpenedFile = { format: 'text'; text: string } | { format: 'xlsx'; sheets: Sheet[] }

function openText(text: string): OpenedFile {
  if (/^\s*%PDF-/.test(text.slice(0, 100))) throw refusal('pdf')
  checkText(text)
  return { format: 'text', text }
}

/** Tells a file's format by its first bytes: names and extensions are often wrong. */
export async function openFile(input: Uint8Array | ArrayBuffer | string): Promise<OpenedFile> {
  const size = typeof input === 'string' ? input.length : input.byteLength
  if (typeof size !== 'number') throw refusal('otherFormat')
  if (size > MAX_FILE_BYTES) throw refusal('tooLarge', { limit: MAX_FILE_MEGABYTES })
  if (typeof input === 'string') return openText(input)
  const bytes = ArrayBuffer.isView(input) ? input : new Uint8Array(input)
  const signature = String.fromCharCode(...bytes.subarray(0, 4))
  if (signature === '%PDF') throw refusal('pdf')
  if (signature === '\xd0\xcf\x11\xe0') throw refusal('oldExcel')
  if (signature !== 'PK\x03\x04') return openText(decode(bytes))
  const { workbookSheets } = await import('./workbook.ts')
  return { format: 'xlsx', sheets: await workbookSheets(bytes) }
}
