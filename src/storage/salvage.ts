import * as z from 'zod/mini'
import { isSame, valueAt, withValue } from '../common/tree.ts'

export interface Salvaged<Content> {
  content: Content
  /** Whether some of it could not be read, and is back at its starting value. */
  isPartial: boolean
}

/** More faults than this are no home with a bad entry, but something else altogether. */
const MOST_FAULTS = 100

/** Resets the value at fault, or else drops the smallest branch around it that can be done without. */
function mended(raw: unknown, blank: unknown, path: readonly string[]): unknown {
  const fresh = valueAt(blank, path)
  const value = valueAt(raw, path)
  if (fresh !== undefined && value !== fresh) return withValue(raw, path, fresh)
  const parent = path.slice(0, -1)
  const around = valueAt(raw, parent)
  if (Array.isArray(around)) {
    const isRecordList = isSame(valueAt(blank, parent), [])
    if (isRecordList) return withValue(raw, parent, around.toSpliced(Number(path.at(-1)), 1))
  } else if (value !== undefined) return withValue(raw, path, undefined)
  return mended(raw, blank, parent)
}

/** Reads as much as can be read, so that one bad entry does not cost the rest. */
export function salvage<Content>(
  stored: unknown,
  schema: z.ZodMiniType<Content>,
  blank: Content,
): Salvaged<Content> | undefined {
  let raw = stored
  for (let faults = 0; faults <= MOST_FAULTS; faults++) {
    const { data, error } = z.safeParse(schema, raw)
    if (data) return { content: data, isPartial: faults > 0 }
    raw = mended(raw, blank, error?.issues[0]?.path.map(String) ?? [])
  }
  return undefined
}
