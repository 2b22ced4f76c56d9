import type { Building } from '../pricing/tariff/types.ts'
import { TOWNS } from '../tariffs/catalogue.ts'
import type { Station } from '../usage/climate.ts'
import type { Entry } from './entry.ts'
import { type Problem, readNumber } from './problems.ts'
import type { Home } from './scenario.ts'

type Figure = 'floorArea' | 'people' | 'dwellings'

const EXAMPLES: Record<Building, { floorArea: Entry; people: Entry }> = {
  detached: { floorArea: '150', people: '4' },
  terraced: { floorArea: '900', people: '28' },
  flats: { floorArea: '2500', people: '60' },
}

const BOUNDS = {
  floorArea: { min: '1', max: '1000000' },
  people: { min: '1', max: '10000' },
  dwellings: { min: '1', max: '10000' },
}

export function homeEntries(home: Home): Record<Figure, Entry> {
  const example = EXAMPLES[home.building]
  return {
    floorArea: home.floorArea ?? example.floorArea,
    people: home.people ?? example.people,
    dwellings: home.dwellings,
  }
}

export function homeFigure(home: Home, label: Figure, problems: Problem[]): string | undefined {
  const field = { name: `home.${label}`, label }
  return readNumber(problems, field, homeEntries(home)[label], BOUNDS[label])
}

export function stationOf(home: Home): Station {
  return (TOWNS.get(home.town)?.station as Station | undefined) ?? home.station
}

/** A house this large is more likely a slip of the finger, or a plot's area. */
export function isOddArea(home: Home): boolean {
  return home.building === 'detached' && Number(home.floorArea) > 1000
}

/** Faults in the home's own fields, whether or not a total hangs on them. */
export function homeProblems(home: Home): Problem[] {
  const problems: Problem[] = []
  homeFigure(home, 'floorArea', problems)
  homeFigure(home, 'people', problems)
  if (home.dwellings) homeFigure(home, 'dwellings', problems)
  return problems
}
