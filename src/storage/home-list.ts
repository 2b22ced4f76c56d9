import { isSame } from '../common/tree.ts'
import type { Home } from '../home/home.ts'
import { isAt, type Place, placeOf } from '../home/records.ts'
import { keepingPlaces, withoutSetAside } from '../home/set-aside.ts'
import { currentHome, type HomeList, isNothingSaved, onlyHome } from './state.ts'

export const MAX_HOMES = 100

export function withHome(list: HomeList, home: Home): HomeList {
  return { ...list, homes: list.homes.map((each) => (each.id === home.id ? home : each)) }
}

export function withNewHome({ homes }: HomeList, home: Home): HomeList {
  return { homes: [...homes, home], current: home.id }
}

/** Changes or adds each, and opens the first. An example that nobody has touched gives way. */
export function withBuildings(list: HomeList, buildings: readonly Home[]): HomeList {
  const [first] = buildings
  if (!first) return list
  const kept = isNothingSaved(list) ? [] : list.homes
  const changed = kept.map((home) => buildings.find(({ id }) => id === home.id) ?? home)
  const added = buildings.filter((home) => !changed.includes(home))
  return { homes: [...changed, ...added], current: first.id }
}

/** `spare` takes the place of the only home. */
export function withoutHome(list: HomeList, id: string, spare: Home): HomeList {
  const homes = list.homes.filter((each) => each.id !== id)
  if (homes.length === 0) return onlyHome(spare)
  return { homes, current: currentHome({ ...list, homes }).id }
}

/** The home returns to the place of its set-aside records, and what it had become is a new one. */
export function withSplitHome(list: HomeList, earlier: Place, newId: string): HomeList {
  const home = currentHome(list)
  const rest = keepingPlaces(home, (place) => !isAt(home.facts)(place))
  const restored = { ...rest, facts: { ...home.facts, ...placeOf(earlier) } }
  const split = { ...withoutSetAside(home), id: newId, name: '', questions: {} }
  return withNewHome(withHome(list, restored), split)
}

/** Adds homes from a link or a file. One that is here already is not added again. */
export function withImported(list: HomeList, imported: HomeList): HomeList {
  const homes = isNothingSaved(list) ? [] : [...list.homes]
  const own = [...homes]
  let { current } = list
  for (const { sharedIn, ...home } of imported.homes) {
    const same = own.find((each) => isSame({ ...each, id: home.id }, home))
    let id = same?.id ?? home.id
    if (!same) {
      while (homes.some((each) => each.id === id)) id = `${home.id}-${homes.length}${id.length}`
      homes.push({ ...home, id })
    }
    if (home.id === currentHome(imported).id) current = id
  }
  return { homes, current }
}
