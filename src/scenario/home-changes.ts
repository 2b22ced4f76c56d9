import { suits, type Tariffs } from '../tariffs/catalogue.ts'
import { optionFor } from './fields.ts'
import { buildingOf } from './home.ts'
import { type HomeKind, type Scenario, SERVICES } from './scenario.ts'

/** A new town picks its own utilities, whatever was picked by hand before. */
export function inTown(scenario: Scenario, town: string): Scenario {
  const next = structuredClone(scenario)
  next.home.town = town
  for (const part of [next.water, next.heat, next.connection]) part.tariff = ''
  return next
}

/** A new kind of building picks its own product, and its own property type in each tariff. */
export function asBuilding(scenario: Scenario, kind: HomeKind, tariffs: Tariffs): Scenario {
  const next = structuredClone(scenario)
  next.home.building = kind
  const building = buildingOf(next.home)
  for (const service of SERVICES) {
    const picked = tariffs.get(next[service].tariff)
    if (picked && !suits(picked, building)) next[service].tariff = ''
  }
  for (const [key, tariff] of tariffs) {
    const answers = next.tariffs[key]?.inputs
    for (const [id, input] of Object.entries(tariff.inputs ?? {})) {
      if (answers?.[id] && optionFor(input, building)) answers[id] = ''
    }
  }
  return next
}
