import catalogue from './catalogue.json'
import { listsIn } from './catalogue.ts'
import municipalities from './towns.json'

export interface Town {
  name: { fi: string; sv: string }
  /** The weather station whose climate it is given. */
  station: string
  /** The ids of the built-in tariffs sold there. */
  tariffs: string[]
}

function byId(places: Record<string, Town['name'] & { station: string }>): [string, Town][] {
  return Object.entries(places).map(([id, { fi, sv, station }]) => [
    id,
    { name: { fi, sv }, station, tariffs: listsIn(id).map(([key]) => key) },
  ])
}

/** Finland's municipalities. */
export const TOWNS: ReadonlyMap<string, Town> = new Map(byId(municipalities))

/** The towns, and the villages that are no longer offered but which stored scenarios may name. */
export const PLACES: ReadonlyMap<string, Town> = new Map([...TOWNS, ...byId(catalogue.villages)])

export const OPENING_TOWN = catalogue.openingTown
