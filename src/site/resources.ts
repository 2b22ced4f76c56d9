import { useEffect, useState } from 'react'
import type { Month } from '../common/month.ts'
import type { Language } from '../pricing/tariff/types.ts'
import type { Market } from '../scenario/choose-tariff.ts'
import { missingTariffs } from '../scenario/resolve-service.ts'
import type { Scenario } from '../scenario/scenario.ts'
import type { Tariffs } from '../tariffs/catalogue.ts'
import { fetchTariffs, TARIFF_IDS } from '../tariffs/fetch.ts'
import { fetchWords } from '../ui/context/language/fetch-words.ts'
import type { Words } from '../ui/context/language/words.ts'
import { part } from '../ui/context/on-demand.tsx'
import { loadReader } from './formats-reader.ts'

const loadRest = part('rest', () => import('./rest.ts'))
type Rest = Awaited<ReturnType<typeof loadRest>>

export interface Resources {
  words: Words
  /** Unset until the first total shows, and then until it arrives. */
  rest?: Rest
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
  return { words, tariffs }
}

/** Fetches the rest once the page is up, and again in another language. */
export function useResources(
  opening: Resources,
  language: Language,
): Resources & { failed: boolean; retry(): void } {
  const [resources, setResources] = useState(opening)
  const [attempt, setAttempt] = useState(0)
  const [failed, setFailed] = useState(false)
  const delay = attempt === 0 && language === opening.words.language ? HEAD_START : 0
  useEffect(() => {
    let isCurrent = true
    const timer = setTimeout(async () => {
      const all = await Promise.all([fetchWords(language), loadRest(), loadReader()]).catch(
        () => undefined,
      )
      if (!isCurrent) return
      setFailed(!all)
      if (all) setResources({ words: all[0], rest: all[1] })
    }, delay)
    return () => {
      isCurrent = false
      clearTimeout(timer)
    }
  }, [language, delay, attempt])
  return { ...resources, failed, retry: () => setAttempt(attempt + 1) }
}
