import type { Grid } from '../cells/cell.ts'
import { refusal } from '../error.ts'
import { MAX_FILE_BYTES, MAX_FILE_MEGABYTES } from '../limits.ts'
import type { MeterLayout } from '../types.ts'
import { checkText, decode } from './decode.ts'
import { textGrids } from './text.ts'

export interface OpenedFile {
  format: MeterLayout['format']
  /** A workbook's sheets, or the ways in which a text could be cut, the likeliest first. */
  grids: Grid[]
}

function openText(text: string): OpenedFile {
  if (/^\s*%PDF-/.test(text.slice(0, 100))) throw refusal('pdf')
  checkText(text)
  return { format: 'text', grids: textGrids(text) }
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
  const isZip = signature === 'PK\x03\x04'
  if (!isZip && signature !== '\xd0\xcf\x11\xe0') return openText(decode(bytes))
  const { openWorkbook } = await import('./workbook.ts')
  return openWorkbook(bytes, isZip)
}
