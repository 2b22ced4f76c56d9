import type { Month } from '../common/month.ts'
import type { Service, Tariff } from '../pricing/tariff/types.ts'
import { listsIn, suits, type Tariffs, TYPICAL } from '../tariffs/catalogue.ts'
import { buildingOf } from './home.ts'
import { type Home, type Scenario, SERVICES } from './scenario.ts'

/** What a scenario is priced against. */
export interface Market {
  today: Month
  /** Whether old prices are brought forward by the price index. */
  indexed: boolean
  /** The key of every tariff that may be used. */
  offered: readonly string[]
  /** At least those that `neededKeys` names for the scenario. */
  tariffs: Tariffs
}

type Offer = Pick<Market, 'offered'>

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
export function localKeys(home: Home, service?: Service): string[] {
  return listsIn(home.town)
    .filter(([, list]) => (service ?? list.service) === list.service)
    .filter(([, list]) => suits(list, buildingOf(home)))
    .map(([key]) => key)
}

/** The tariffs to try in turn: the one picked, the town's, the typical. An embed has only its own. */
export function keysToTry(scenario: Scenario, service: Service, market: Offer): string[] {
  const { offered } = market
  const keys = [scenario[service].tariff, ...localKeys(scenario.home, service), TYPICAL[service]]
  return isOneUtility(market) ? [...offered] : keys.filter((key) => offered.includes(key))
}

/** The tariffs that must be loaded before a scenario is priced. */
export function neededKeys(scenario: Scenario, market: Offer, services = SERVICES): string[] {
  return services.flatMap((service) => keysToTry(scenario, service, market))
}

/** The tariffs at hand that fit: the one picked, then the town's, then those sold to such a home. */
export function candidates(
  home: Home,
  tariffs: Tariffs,
  picked: string,
  fits: (tariff: Tariff) => boolean,
): Chosen[] {
  const local = localKeys(home)
  const rank = ({ key, tariff }: Chosen): number =>
    [key === picked, local.includes(key), suits(tariff, buildingOf(home)), true].indexOf(true)
  return [...tariffs]
    .map(([key, tariff]) => ({ key, tariff }))
    .filter(({ tariff }) => fits(tariff))
    .sort((a, b) => rank(a) - rank(b))
}
