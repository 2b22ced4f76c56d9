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

/** Without case, accents, or the difference between a hyphen and a space. Of a Finnish name, its id. */
export function plainName(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .trim()
    .replace(/[\s\p{Pd}]+/gu, '-')
    .toLowerCase()
}

/** The files list names by climate station, as "Finnish/Swedish" where the two differ. */
function byId(stations: Record<string, string[]>): [string, Town][] {
  return Object.entries(stations).flatMap(([station, places]) =>
    places.map((names): [string, Town] => {
      const [fi = '', sv = fi] = names.split('/')
      const id = plainName(fi)
      return [id, { name: { fi, sv }, station, tariffs: listsIn(id).map(([key]) => key) }]
    }),
  )
}

/** Finland's municipalities. */
export const TOWNS: ReadonlyMap<string, Town> = new Map(byId(municipalities))

/** The towns, and the villages that are no longer offered but which stored homes may name. */
export const PLACES: ReadonlyMap<string, Town> = new Map([...TOWNS, ...byId(catalogue.villages)])

export const OPENING_TOWN = catalogue.openingTown
