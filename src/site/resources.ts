import { useEffect, useState } from 'react'
import type { Language } from '../pricing/tariff/types.ts'
import { fetchWords } from '../ui/context/language/fetch-words.ts'
import type { Words } from '../ui/context/language/words.ts'
import { part } from '../ui/context/on-demand.tsx'
import { loadReader } from './formats-reader.ts'

const loadRest = part('rest', () => import('./rest.ts'))
type Rest = Awaited<ReturnType<typeof loadRest>>

interface Resources {
  words: Words
  /** Unset until the first total shows, and then until it arrives. */
  rest?: Rest
}

/** Long enough for the first total to be drawn before anything else takes the line. */
const HEAD_START = 100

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
