import type { Month } from '../../common/month.ts'
import type { Service, Tariff } from '../../pricing/tariff/types.ts'
import { listsIn, suits, type Tariffs, TYPICAL } from '../../tariffs/catalogue.ts'
import { buildingOf } from '../facts.ts'
import { type Home, SERVICES } from '../home.ts'
import { contractOf, type Place } from '../records.ts'

/** What a home is priced against. */
export interface PricingContext {
  today: Month
  /** Whether old prices are brought forward by the price index. */
  indexed: boolean
  /** The key of every tariff that may be used. */
  offered: readonly string[]
  /** At least those that `neededKeys` names for the home. */
  tariffs: Tariffs
}

type Offer = Pick<PricingContext, 'offered'>

export interface Chosen {
  key: string
  tariff: Tariff
}

/** A utility's own calculator shows its list as it is, with no estimate of ours in its gaps. */
export function isOneUtility({ offered }: Offer): boolean {
  return offered.length === 1
}

export function pricesService(service: Service): (tariff: Tariff) => boolean {
  return (tariff) => tariff.service === service && tariff.charges !== undefined
}

/** The keys of the town's lists for this kind of home. */
export function localKeys(place: Place, service?: Service): string[] {
  return listsIn(place.town)
    .filter(([, list]) => (service ?? list.service) === list.service)
    .filter(([, list]) => suits(list, buildingOf(place)))
    .map(([key]) => key)
}

/** The tariffs to try in turn: the one picked, the town's, the typical. An embed has only its own. */
export function keysToTry(
  place: Place,
  service: Service,
  picked: string,
  context: Offer,
): string[] {
  const { offered } = context
  const keys = [picked, ...localKeys(place, service), TYPICAL[service]]
  return isOneUtility(context) ? [...offered] : keys.filter((key) => offered.includes(key))
}

/** The tariffs that must be loaded before a home is priced. */
export function neededKeys(home: Home, context: Offer, services = SERVICES): string[] {
  return services.flatMap((service) =>
    keysToTry(home.facts, service, contractOf(home[service], home.facts).tariff, context),
  )
}

/** The tariffs at hand that fit: the one picked, then the town's, then those sold to such a home. */
export function candidates(
  place: Place,
  tariffs: Tariffs,
  picked: string,
  fits: (tariff: Tariff) => boolean,
): Chosen[] {
  const local = localKeys(place)
  const rank = ({ key, tariff }: Chosen): number =>
    [key === picked, local.includes(key), suits(tariff, buildingOf(place)), true].indexOf(true)
  return [...tariffs]
    .map(([key, tariff]) => ({ key, tariff }))
    .filter(({ tariff }) => fits(tariff))
    .sort((a, b) => rank(a) - rank(b))
}
