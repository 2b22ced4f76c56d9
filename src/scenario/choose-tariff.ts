import type { Service, Tariff } from '../pricing/tariff/types.ts'
import { NOT_FOR_HOUSES, STAND_INS, suits, type Tariffs, TOWNS } from '../tariffs/catalogue.ts'
import { type Scenario, SERVICES } from './scenario.ts'

export interface Chosen {
  key: string
  tariff: Tariff
}

/** The tariffs that fit, the likeliest first: the one picked, the town's, then any other. */
export function candidates(
  scenario: Scenario,
  tariffs: Tariffs,
  picked: string,
  fits: (tariff: Tariff) => boolean,
): Chosen[] {
  const local = TOWNS.get(scenario.home.town)?.tariffs ?? []
  const rank = ({ key, tariff }: Chosen): number => {
    if (key === picked) return 0
    if (!suits(tariff, scenario.home.building)) return 4
    return local.includes(key) ? 1 : STAND_INS.includes(key) ? 2 : 3
  }
  return [...tariffs]
    .map(([key, tariff]) => ({ key, tariff }))
    .filter(({ tariff }) => fits(tariff))
    .sort((a, b) => rank(a) - rank(b))
}

export function pricesService(service: Service): (tariff: Tariff) => boolean {
  return (tariff) => tariff.service === service && tariff.charges !== undefined
}

export function chooseTariff(
  scenario: Scenario,
  service: Service,
  tariffs: Tariffs,
): Chosen | undefined {
  return candidates(scenario, tariffs, scenario[service].tariff, pricesService(service))[0]
}

/** Which of the tariffs on offer must be fetched next before `chooseTariff` can be trusted. */
export function missingTariffs(
  scenario: Scenario,
  tariffs: Tariffs,
  offered: readonly string[],
): string[] {
  const absent = (keys: readonly string[]): string[] =>
    keys.filter((key) => offered.includes(key) && !tariffs.has(key))
  const picked = SERVICES.map((service) => scenario[service].tariff)
  const local = TOWNS.get(scenario.home.town)?.tariffs ?? []
  const skipped = scenario.home.building === 'detached' ? NOT_FOR_HOUSES : []
  const first = absent([...picked, ...local.filter((key) => !skipped.includes(key))])
  if (first.length > 0) return first
  const served = SERVICES.every((service) => {
    const { key = '', tariff } = chooseTariff(scenario, service, tariffs) ?? {}
    if (!tariff) return false
    return (
      key === scenario[service].tariff ||
      (local.includes(key) && suits(tariff, scenario.home.building))
    )
  })
  return served ? [] : absent(STAND_INS)
}
