import type { Building } from '../pricing/tariff/types.ts'
import { OPENING_TOWN, PLACES } from '../tariffs/towns.ts'
import type { Entry } from './entry.ts'
import type { Facts, HomeKind } from './home.ts'
import { type Problem, readNumber } from './problems.ts'
import type { Station } from './usage/climate.ts'

type Figure = 'floorArea' | 'people' | 'dwellings'

/** A link leaves an untouched figure out, so these count as part of its format. */
const EXAMPLES: Record<HomeKind, { floorArea: Entry; people: Entry }> = {
  detached: { floorArea: '150', people: '4' },
  terraced: { floorArea: '900', people: '28' },
  flats: { floorArea: '2500', people: '60' },
  flat: { floorArea: '55', people: '2' },
}

export const HOME_BOUNDS = {
  floorArea: { min: '1', max: '1000000' },
  people: { min: '1', max: '10000' },
  dwellings: { min: '1', max: '10000' },
}

export function homeEntries(facts: Facts): Record<Figure, Entry> {
  const example = EXAMPLES[facts.building]
  return {
    floorArea: facts.floorArea ?? example.floorArea,
    people: facts.people ?? example.people,
    dwellings: facts.dwellings,
  }
}

export function homeFigure(facts: Facts, label: Figure, problems: Problem[]): string | undefined {
  const field = { name: `facts.${label}`, label } as const
  return readNumber(problems, field, homeEntries(facts)[label], HOME_BOUNDS[label])
}

export function stationOf(facts: Facts): Station {
  return (PLACES.get(facts.town)?.station as Station | undefined) ?? facts.station
}

/** Whether nothing tells yet that the home is the visitor's own. */
export function isExample({ town, building, floorArea, people }: Facts): boolean {
  return town === OPENING_TOWN && building === 'detached' && floorArea === null && people === null
}

/** The kind of building that the home is, or is in. */
export function buildingOf({ building }: Pick<Facts, 'building'>): Building {
  return building === 'flat' ? 'flats' : building
}

/** Whether the home is a housing company's whole building. */
export function isCompany({ building }: Facts): boolean {
  return building === 'terraced' || building === 'flats'
}
