import { useEffect, useState } from 'react'
import type { Language } from '../pricing/tariff/types.ts'
import { missingTariffs } from '../scenario/choose-tariff.ts'
import type { Scenario } from '../scenario/scenario.ts'
import type { Tariffs } from '../tariffs/catalogue.ts'
import { fetchTariffs, TARIFF_IDS } from '../tariffs/fetch.ts'
import { fetchWords } from '../ui/language/fetch-words.ts'
import type { Words } from '../ui/language/words.ts'

export interface Resources {
  words: Words
  tariffs: Tariffs
  openingOnly: boolean
}

/** Long enough for the first total to be drawn before anything else takes the line. */
const HEAD_START = 100

/** As far as they arrive: the page fetches the others itself, and says if it cannot. */
async function tariffsFor(scenario: Scenario, have: Tariffs = new Map()): Promise<Tariffs> {
  const missing = missingTariffs(scenario, have, TARIFF_IDS)
  const more = missing.length > 0 && (await fetchTariffs(missing).catch(() => undefined))
  return more ? tariffsFor(scenario, new Map([...have, ...more])) : have
}

/** Just what the first total needs. */
export async function fetchOpening(language: Language, scenario: Scenario): Promise<Resources> {
  const [words, tariffs] = await Promise.all([fetchWords(language, true), tariffsFor(scenario)])
  return { words, tariffs, openingOnly: true }
}

async function fetchAll(language: Language): Promise<Resources> {
  const [words, tariffs] = await Promise.all([
    fetchWords(language),
    fetchTariffs(TARIFF_IDS),
    import('../ui/styles/rest.css'),
    import('../ui/home/HomeRest.tsx'),
  ])
  return { words, tariffs, openingOnly: false }
}

/** Fetches the rest once the page is up, and again in another language. */
export function useResources(
  opening: Resources,
): Resources & { failed: boolean; setLanguage(language: Language): void } {
  const [resources, setResources] = useState(opening)
  const [wanted, setWanted] = useState({ language: opening.words.language, delay: HEAD_START })
  const [failed, setFailed] = useState(false)
  useEffect(() => {
    let isCurrent = true
    const timer = setTimeout(async () => {
      const all = await fetchAll(wanted.language).catch(() => undefined)
      if (!isCurrent) return
      setFailed(!all)
      if (all) setResources(all)
    }, wanted.delay)
    return () => {
      isCurrent = false
      clearTimeout(timer)
    }
  }, [wanted])
  return { ...resources, failed, setLanguage: (language) => setWanted({ language, delay: 0 }) }
}
