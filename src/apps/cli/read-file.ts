import { isUtf8 } from 'node:buffer'
import { createReadStream } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { TariffError } from '../../pricing/errors.ts'
import { LIMITS } from '../../pricing/tariff/limits.ts'
import { tooLarge } from '../../pricing/tariff/parse.ts'
import { codeOf } from './terminal.ts'

const UNREADABLE: Record<string, string> = {
  ENOENT: 'does not exist. Check its name and folder.',
  ENOTDIR: 'does not exist. Check its name and folder.',
  EISDIR: 'is a folder. Name the tariff files in it.',
  EACCES: 'may not be read by you. Check its permissions.',
}

function fault(message: string): TariffError {
  return new TariffError([{ path: '', message }])
}

/** Zero bytes around the opening brace, with a byte-order mark or without. */
function isWide(bytes: Buffer): boolean {
  const start = bytes.subarray(0, 64)
  return start.includes(0) && /^[\xfe\xff\s]*\{/.test(latin(start).replaceAll('\0', ''))
}

/** A browser reads a fetched file as UTF-8, so another encoding is a fault even where it is clear. */
function decode(bytes: Buffer): string {
  if (isWide(bytes)) {
    throw fault('is saved as UTF-16 (“Unicode”) or UTF-32. Save it as UTF-8.')
  }
  if (bytes.includes(0)) throw fault('is not text. A tariff file is JSON, saved as UTF-8.')
  if (!isUtf8(bytes)) {
    const lines = latin(bytes).split('\n')
    const line = lines.findIndex((each) => !isUtf8(Buffer.from(each, 'latin1'))) + 1
    throw fault(`is not UTF-8 on line ${line}, but likely Windows-1252 (“ANSI”). Save it as UTF-8.`)
  }
  const text = new TextDecoder().decode(bytes)
  if (text.trim() === '') throw fault('is empty. Start from the example in the tariff guide.')
  return text
}

/** One character for each byte. */
function latin(bytes: Buffer): string {
  return bytes.toString('latin1')
}

/** Throws a `TariffError` for a file that cannot be a tariff. Of a huge one, only the start is read. */
export async function readTariffText(path: string): Promise<string> {
  let bytes: Buffer
  try {
    bytes = await buffer(createReadStream(path, { end: LIMITS.fileBytes }))
  } catch (error) {
    throw fault(UNREADABLE[codeOf(error)] ?? `cannot be read (${codeOf(error)}).`)
  }
  if (bytes.length > LIMITS.fileBytes) throw tooLarge()
  return decode(bytes)
}
