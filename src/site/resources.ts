import { useEffect, useState } from 'react'
import type { Month } from '../common/month.ts'
import type { Language } from '../pricing/tariff/types.ts'
import type { Market } from '../scenario/choose-tariff.ts'
import { missingTariffs } from '../scenario/resolve-service.ts'
import type { Scenario } from '../scenario/scenario.ts'
import type { Tariffs } from '../tariffs/catalogue.ts'
import { fetchTariffs, TARIFF_IDS } from '../tariffs/fetch.ts'
import { fetchWords } from '../ui/language/fetch-words.ts'
import type { Words } from '../ui/language/words.ts'

export interface Resources {
  words: Words
  openingOnly: boolean
}

export interface Opening extends Resources {
  tariffs: Tariffs
}

/** The site offers every built-in tariff, at the coming year's prices. */
export function marketOf(today: Month, tariffs: Tariffs): Market {
  return { today, indexed: true, offered: TARIFF_IDS, tariffs }
}

/** Long enough for the first total to be drawn before anything else takes the line. */
const HEAD_START = 100

/** As far as they arrive: the page fetches the others itself, and says if it cannot. */
async function tariffsFor(scenario: Scenario, today: Month, have: Tariffs): Promise<Tariffs> {
  const more = await fetchTariffs(missingTariffs(scenario, marketOf(today, have)))
  return more.size > 0 ? tariffsFor(scenario, today, new Map([...have, ...more])) : have
}

/** Just what the first total needs. */
export async function fetchOpening(
  language: Language,
  scenario: Scenario,
  today: Month,
): Promise<Opening> {
  const [words, tariffs] = await Promise.all([
    fetchWords(language, true),
    tariffsFor(scenario, today, new Map()),
  ])
  return { words, tariffs, openingOnly: true }
}

async function fetchAll(language: Language): Promise<Resources> {
  const [words] = await Promise.all([
    fetchWords(language),
    import('../ui/styles/rest.css'),
    import('../ui/home/HomeRest.tsx'),
  ])
  return { words, openingOnly: false }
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
