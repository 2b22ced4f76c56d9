import type { MeterData, MeterFailure, MeterOptions } from '../../meter/types.ts'

export type ReaderOptions = Omit<MeterOptions, 'onProgress'>

export interface ReaderRequest {
  source: Blob | string
  options: ReaderOptions
}

export type ReaderReply =
  | { progress: number }
  | { data: MeterData }
  | { failure: MeterFailure }
  /** The reader itself did not load or did not last. */
  | { broken: true }

/**
 * Starts a worker and hands it `port`, on which it takes a request and sends its replies.
 * Gives the function that ends it.
 */
export type StartReader = (port: MessagePort, onBroken: () => void) => () => void
