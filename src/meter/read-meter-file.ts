import { MeterError } from './error.ts'
import { examine } from './examine.ts'
import { openFile } from './open/open.ts'
import type { MeterData, MeterOptions } from './types.ts'

/** Reads a CSV file, a workbook or pasted cells into months and days. Rejects with a `MeterError`. */
export async function readMeterFile(
  bytes: Uint8Array | ArrayBuffer | string,
  options: MeterOptions = {},
): Promise<MeterData> {
  // The rows may be read more than once, and progress must not fall back between.
  let reached = -1
  const reach = (fraction: number): void => {
    if (fraction > reached) options.onProgress?.((reached = fraction))
  }
  reach(0)
  const file = await openFile(bytes)
  reach(0.1)
  const { outcome } = examine(file, { ...options, onProgress: (read) => reach(0.1 + 0.8 * read) })
  if (outcome instanceof MeterError) throw outcome
  reach(1)
  return outcome
}
