import { withValue } from '../common/tree.ts'
import { isFromBill, isTypical, suits, type Tariffs } from '../tariffs/catalogue.ts'
import { optionFor } from './fields.ts'
import { buildingOf } from './home.ts'
import { type HomeKind, type Scenario, SERVICES } from './scenario.ts'

export type TownEntries = NonNullable<NonNullable<Scenario['otherTowns']>[string]>

/** These stand in for another utility in each town, so what is typed in them is that town's. */
export function isTownBound(key: string): boolean {
  return isTypical(key) || isFromBill(key)
}

function entriesWhere(scenario: Scenario, bound: boolean): Scenario['tariffs'] {
  const all = Object.entries(scenario.tariffs)
  return Object.fromEntries(all.filter(([key]) => isTownBound(key) === bound))
}

function withTownEntries(scenario: Scenario, entries: TownEntries | undefined): Scenario {
  return {
    ...scenario,
    water: { ...scenario.water, tariff: entries?.water ?? '' },
    heat: { ...scenario.heat, tariff: entries?.heat ?? '' },
    tariffs: { ...entriesWhere(scenario, false), ...entries?.tariffs },
  }
}

/** A new town has its own utilities and prices. The old town's wait until it is chosen again. */
export function inTown(scenario: Scenario, town: string): Scenario {
  const { home, water, heat, connection } = scenario
  if (town === home.town) return scenario
  const left = { water: water.tariff, heat: heat.tariff, tariffs: entriesWhere(scenario, true) }
  const isEmpty = !left.water && !left.heat && Object.keys(left.tariffs).length === 0
  const { [town]: found, ...otherTowns } = {
    ...scenario.otherTowns,
    ...(!isEmpty && { [home.town]: left }),
  } as NonNullable<Scenario['otherTowns']>
  const moved = { ...scenario, home: { ...home, town }, connection: { ...connection, tariff: '' } }
  const waiting = Object.keys(otherTowns).length > 0 ? otherTowns : undefined
  return withValue(withTownEntries(moved, found), ['otherTowns'], waiting)
}

export function withPricesOf(scenario: Scenario, town: string): Scenario {
  const entries = scenario.otherTowns?.[town]
  return entries ? withTownEntries(scenario, entries) : scenario
}

/** A new kind of home picks its own product, and its own property type in each tariff. */
export function asBuilding(scenario: Scenario, kind: HomeKind, tariffs: Tariffs): Scenario {
  let next = withValue(scenario, ['home', 'building'], kind)
  const building = buildingOf(next.home)
  for (const service of SERVICES) {
    const picked = tariffs.get(next[service].tariff)
    if (picked && !suits(picked, building)) next = withValue(next, [service, 'tariff'], '')
  }
  for (const [key, tariff] of tariffs) {
    for (const [id, input] of Object.entries(tariff.inputs ?? {})) {
      if (next.tariffs[key]?.inputs?.[id] && optionFor(input, building)) {
        next = withValue(next, ['tariffs', key, 'inputs', id], '')
      }
    }
  }
  return next
}
