import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import type { Context } from './types.ts'
import { reasonOf, Unexpected } from './unexpected.ts'

/** The file or address does not exist, which is not always a fault. */
export class NotFound extends Unexpected {}

const MEND = 'Try again later, or download the data and give the file: see docs/maintaining.md.'

export function isAddress(location: string): boolean {
  return /^https?:\/\//i.test(location)
}

/** Drops a byte order mark. */
export function textOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes)
}

export function isWebPage(bytes: Uint8Array): boolean {
  return /^\s*</.test(textOf(bytes.subarray(0, 1000)))
}

async function download(address: string, context: Context, query?: object): Promise<Uint8Array> {
  const post = query && {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(query),
  }
  const signal = AbortSignal.timeout(context.timeoutMs)
  let response: Response
  let body: ArrayBuffer
  try {
    response = await fetch(address, { ...post, signal })
    body = await response.arrayBuffer()
  } catch (error) {
    const reason = signal.aborted ? `no answer in ${context.timeoutMs / 1000} s` : reasonOf(error)
    throw new Unexpected(`Could not fetch ${address} (${reason}). ${MEND}`)
  }
  if (response.ok) return new Uint8Array(body)
  const message = `${address} answered with HTTP ${response.status}. ${MEND}`
  throw response.status === 404 ? new NotFound(message) : new Unexpected(message)
}

/** The bytes of a file or an address. A query is sent to the address as a POST. */
export async function load(
  location: string,
  context: Context,
  query?: object,
): Promise<Uint8Array> {
  if (isAddress(location)) return download(location, context, query)
  try {
    return await readFile(resolve(context.typedIn, location))
  } catch (error) {
    throw new NotFound(`Could not read ${location} (${reasonOf(error)}). Check the path.`)
  }
}

export async function loadText(
  location: string,
  context: Context,
  query?: object,
): Promise<string> {
  const bytes = await load(location, context, query)
  if (isWebPage(bytes)) throw new Unexpected(`${location} is a web page, not data. ${MEND}`)
  return textOf(bytes)
}
