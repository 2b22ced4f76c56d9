import { valueAt, withValue } from '../../common/tree.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { FROM_BILL } from '../../tariffs/catalogue.ts'
import { SERVICES } from '../../home/home.ts'

const WATER_TOWNS = 'espoo helsinki kajaani kauniainen oulu tampere turku vantaa'.split(' ')

/** Where version 1 had a list. Everywhere else it priced by the user's bill, unasked. */
function hadList(raw: unknown, service: Service): boolean {
  const [town, building] = ['town', 'building'].map((key) => valueAt(raw, ['home', key]))
  if (service === 'water') return WATER_TOWNS.some((each) => each === town)
  return town === 'hamina' || town === 'helsinki' || (town === 'oulu' && building === 'detached')
}

/** The inputs of the tariffs from a bill that hold a choice and not a price. */
const CHOICES = ['withVat', 'basicPer', 'pricing', 'summerFrom', 'summerTo']

/** Picks the user's own prices by name, which a typical or a newer list would now displace. */
function withOwnPricesPicked(raw: unknown, service: Service): unknown {
  const key = FROM_BILL[service]
  const hasPrices = Object.entries(valueAt(raw, ['tariffs', key, 'inputs']) ?? {}).some(
    ([id, answer]) => answer && !CHOICES.includes(id),
  )
  const isInUse = hasPrices && valueAt(raw, [service, 'tariff']) === '' && !hadList(raw, service)
  return isInUse ? withValue(raw, [service, 'tariff'], key) : raw
}

/** Pricing a meter's months was a third mode, in which the home went by the typed months. */
function withMeterApart(raw: unknown, service: Service): unknown {
  if (valueAt(raw, [service, 'mode']) !== 'meter') return raw
  return withValue(withValue(raw, [service, 'mode'], 'months'), [service, 'asMetered'], true)
}

/** Works on what was stored, before it is checked, so it assumes nothing of its shape. */
export function fromVersion1(stored: unknown): unknown {
  return SERVICES.reduce(
    (raw, service) => withMeterApart(withOwnPricesPicked(raw, service), service),
    stored,
  )
}
