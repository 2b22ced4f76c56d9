import { fromBase64url } from '../../common/base64url.ts'
import { TariffError } from '../../pricing/errors.ts'
import { LIMITS } from '../../pricing/tariff/limits.ts'
import { parseTariff, tooLarge } from '../../pricing/tariff/parse.ts'
import type { Tariff } from '../../pricing/tariff/types.ts'

const PATIENCE = 20_000
/** Deflate grows at most a thousandfold, so this many bytes inflate to about the size limit. */
const PIECE_BYTES = 256

/** Stops at the size limit, so that an endless stream cannot fill the memory. */
async function textOf(stream: ReadableStream<BufferSource>): Promise<string> {
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader()
  let text = ''
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    text += part.value
    if (text.length <= LIMITS.fileBytes) continue
    void reader.cancel()
    throw tooLarge()
  }
  return text
}

/** A DecompressionStream inflates each chunk whole, so only small ones let it stop at the limit. */
function inPieces(bytes: Uint8Array): ReadableStream<BufferSource> {
  let at = 0
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) return controller.close()
      controller.enqueue(bytes.slice(at, at + PIECE_BYTES))
      at += PIECE_BYTES
    },
  })
}

export async function fetchTariffFile(address: string): Promise<Tariff> {
  const url = new URL(address, document.baseURI)
  if (!/^https?:$/.test(url.protocol)) throw new TypeError('A tariff is fetched over http(s) only.')
  const response = await fetch(url, { cache: 'no-cache', signal: AbortSignal.timeout(PATIENCE) })
  if (!response.ok || !response.body) throw new Error(`${address} answered ${response.status}`)
  return parseTariff(await textOf(response.body))
}

/** The text in `tariff-data`: a file as it is, or `1.` and the file deflated, in base64url. */
export async function unpackTariff(data: string): Promise<string> {
  if (data.trim().startsWith('{')) return data
  try {
    // An editor may have broken the long line.
    const [version, base64 = ''] = data.replace(/\s/g, '').split('.')
    if (version !== '1') throw new RangeError('An unknown version')
    const packed = inPieces(fromBase64url(base64))
    return await textOf(packed.pipeThrough(new DecompressionStream('deflate')))
  } catch (error) {
    if (error instanceof TariffError) throw error
    const message = 'is cut short or changed. Copy the whole code to the page again.'
    throw new TariffError([{ path: 'tariff-data', message }])
  }
}
