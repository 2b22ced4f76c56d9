import { LIMITS } from '../pricing/tariff/limits.ts'
import { parseTariff, tooLarge } from '../pricing/tariff/parse.ts'
import type { Tariff } from '../pricing/tariff/types.ts'

const PATIENCE = 20_000

/** Stops at the size limit, so that an endless answer cannot fill the memory. */
export async function fetchTariffFile(address: string): Promise<Tariff> {
  const url = new URL(address, document.baseURI)
  if (!/^https?:$/.test(url.protocol)) throw new TypeError('A tariff is fetched over http(s) only.')
  const response = await fetch(url, { cache: 'no-cache', signal: AbortSignal.timeout(PATIENCE) })
  if (!response.ok || !response.body) throw new Error(`${address} answered ${response.status}`)
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader()
  let text = ''
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    text += part.value
    if (text.length <= LIMITS.fileBytes) continue
    void reader.cancel()
    throw tooLarge()
  }
  return parseTariff(text)
}
