import { TariffError } from '../../pricing/errors.ts'
import { parseTariff } from '../../pricing/tariff/parse.ts'
import type { Chosen } from '../../home/cost/choose-tariff.ts'
import { TARIFF_IDS } from '../../tariffs/catalogue.ts'
import { fetchTariffs } from '../../tariffs/fetch.ts'
import type { Attributes } from '../../ui/embedding/contract.ts'
import { fetchTariffFile, unpackTariff } from '../../ui/embedding/tariff-file.ts'

/** The key of a utility's own tariff, whose own id need not suit a form. */
const CUSTOM_FILE = 'custom'

export type Found =
  | { chosen: Chosen }
  | { failure: 'unreachable' | 'unknownTariff' | 'faultyTariff'; details?: string[] }

export async function fetchTariff(attributes: Attributes): Promise<Found> {
  const { tariff: key = '', 'tariff-url': address, 'tariff-data': data } = attributes
  try {
    if (data) return { chosen: { key: CUSTOM_FILE, tariff: parseTariff(await unpackTariff(data)) } }
    if (address) return { chosen: { key: CUSTOM_FILE, tariff: await fetchTariffFile(address) } }
    const tariff = (await fetchTariffs([key])).get(key)
    if (tariff) return { chosen: { key, tariff } }
    if (TARIFF_IDS.includes(key)) return { failure: 'unreachable' }
    return { failure: 'unknownTariff', details: [TARIFF_IDS.join(', ')] }
  } catch (error) {
    if (!(error instanceof TariffError)) return { failure: 'unreachable' }
    return { failure: 'faultyTariff', details: error.message.split('\n').slice(0, 5) }
  }
}
