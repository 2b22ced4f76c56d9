import { Unzip, UnzipInflate, unzipSync } from 'fflate'
import type { Unzipped } from 'fflate'
import { refusal } from '../error.ts'
import { MAX_FILE_BYTES, MAX_FILE_MEGABYTES } from '../limits.ts'

/** Deflate grows at most a thousandfold, so one step stays far below the limit. */
const STEP = 16_384

function isPart(name: string): boolean {
  return /\.(?:xml|rels)$|^mimetype$/.test(name)
}

function checkSize(size: number): void {
  if (size > MAX_FILE_BYTES) throw refusal('unpacksTooLarge', { limit: MAX_FILE_MEGABYTES })
}

function checkDeclaredSize(bytes: Uint8Array): void {
  let [packed, unpacked] = [0, 0]
  unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      packed += size
      if (isPart(name)) unpacked += Math.max(size, originalSize)
      return false
    },
  })
  checkSize(unpacked)
  if (packed > bytes.length) throw refusal('damagedWorkbook')
}

/** Headers can lie, so the parts are inflated in steps and counted, keeping nothing. */
function checkRealSize(bytes: Uint8Array): void {
  let size = 0
  const unzip = new Unzip((file) => {
    if (!isPart(file.name)) return
    file.ondata = (error, data) => {
      if (!error) size += data.length
    }
    file.start()
  })
  unzip.register(UnzipInflate)
  for (let at = 0; at < bytes.length; at += STEP) {
    unzip.push(bytes.subarray(at, at + STEP))
    checkSize(size)
  }
}

/** The XML parts of a workbook, within the size limit. */
export function unpack(bytes: Uint8Array): Unzipped {
  checkDeclaredSize(bytes)
  checkRealSize(bytes)
  return unzipSync(bytes, { filter: ({ name }) => isPart(name) })
}
