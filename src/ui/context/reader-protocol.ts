import type { MeterData, MeterFailure, MeterOptions } from '../../meter/types.ts'

export type ReaderOptions = Omit<MeterOptions, 'onProgress'>

/** A worker serves one file, which it opens once. `turn` counts the requests. */
export interface ReaderRequest {
  turn: number
  source: Blob | string
  options: ReaderOptions
}

/** In the order in which they say most of a row. */
export const ROW_NOTICES = [
  'totalRows',
  'unreadableDates',
  'secondTable',
  'negativeValues',
  'missingValues',
  'duplicates',
  'conflictingDuplicates',
  'overlappingPeriods',
  'strayReadings',
  'meterChange',
  'unusualValues',
  'estimatedValues',
] as const

export interface ExcerptRow {
  /** From 1, as a spreadsheet shows it. */
  number: number
  cells: string[]
  /** What it was taken for, or what is wrong with it. Unset for a row that was simply read. */
  mark?: (typeof ROW_NOTICES)[number] | 'header' | 'above' | 'otherSeries' | 'notRead'
}

/** The first and last rows of a file, and what was understood of it. */
export interface Excerpt {
  rows: ExcerptRow[]
  /** Time runs along the file's rows, and it is shown turned. */
  turned: boolean
  sheets: string[]
  /** The guesses, as the options that would give them. */
  understood: ReaderOptions
}

export interface FileData {
  data: MeterData
  /** The heat of a file that was read for its water, or the other way round. */
  other?: MeterData
}

/** A file that did not open has no excerpt. */
export type Reading = { excerpt?: Excerpt } & (FileData | { failure: MeterFailure })

/** `broken`: the reader itself did not load or did not last. */
export type ReaderReply = { turn: number } & ({ progress: number } | Reading | { broken: true })

/**
 * Starts a worker and hands it `port`, on which it takes requests and sends its replies.
 * Gives the function that ends it.
 */
export type StartReader = (port: MessagePort, onBroken: () => void) => () => void

/** Reads by these options alone. Unset if the reader refuses it or has a question. */
export function readOnce(
  startReader: StartReader,
  source: Blob | string,
  options: ReaderOptions,
): Promise<FileData | undefined> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    const stop = startReader(port2, () => resolve(undefined))
    port1.onmessage = ({ data: reply }: MessageEvent<ReaderReply>) => {
      if ('progress' in reply) return
      port1.close()
      stop()
      resolve('data' in reply ? reply : undefined)
    }
    port1.postMessage({ turn: 0, source, options } satisfies ReaderRequest)
  })
}
