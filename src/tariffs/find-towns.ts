import { plainName, type Town, TOWNS } from './towns.ts'

export interface FoundTown {
  id: string
  town: Town
  /** The language of the name that matched. */
  language: keyof Town['name']
  /** Whether the whole name was typed. */
  isWhole: boolean
}

const WHOLE = 0
const START = 1
const INSIDE = 2
const ABSENT = 3

function fit(name: string, sought: string): number {
  const at = name.indexOf(sought)
  if (at < 0) return ABSENT
  return name === sought ? WHOLE : at === 0 ? START : INSIDE
}

let index: { id: string; town: Town; fi: string; sv: string }[] | undefined

/** The towns whose Finnish or Swedish name holds the text: the best fit first, then as `shown`. */
export function findTowns(text: string, shown: FoundTown['language'] = 'fi'): FoundTown[] {
  // Swedish has the same alphabet.
  const alphabet = new Intl.Collator('fi')
  index ??= [...TOWNS].map(([id, town]) => ({ id, town, fi: id, sv: plainName(town.name.sv) }))
  const sought = plainName(text)
  return index
    .map(({ id, town, ...names }) => {
      const fi = fit(names.fi, sought)
      const sv = fit(names.sv, sought)
      const language: typeof shown = sv === fi ? shown : sv < fi ? 'sv' : 'fi'
      return { id, town, language, best: Math.min(fi, sv) }
    })
    .filter(({ best }) => best !== ABSENT)
    .sort(
      (a, b) =>
        a.best - b.best ||
        Number(b.language === shown) - Number(a.language === shown) ||
        alphabet.compare(a.town.name[shown], b.town.name[shown]),
    )
    .map(({ best, ...found }) => ({ ...found, isWhole: best === WHOLE }))
}
