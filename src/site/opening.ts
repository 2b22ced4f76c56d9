import { homeCost } from '../answers/home-cost.ts'
import type { Month } from '../common/month.ts'
import type { Language } from '../pricing/tariff/types.ts'
import type { Market } from '../scenario/choose-tariff.ts'
import type { Scenario } from '../scenario/scenario.ts'
import { TARIFF_IDS, type Tariffs } from '../tariffs/catalogue.ts'
import { fetchTariffs } from '../tariffs/fetch.ts'
import { fetchWords } from '../ui/context/language/fetch-words.ts'
import type { Words } from '../ui/context/language/words.ts'

export interface Opening {
  words: Words
  tariffs: Tariffs
}

/** The site offers every built-in tariff, at the coming year's prices. */
export function marketOf(today: Month, tariffs: Tariffs): Market {
  return { today, indexed: true, offered: TARIFF_IDS, tariffs }
}

/**
 * As far as they arrive: the page fetches the others itself, and says if it cannot. The last round
 * leaves the home priced, and the page finds that result ready.
 */
async function tariffsFor(scenario: Scenario, today: Month, have: Tariffs): Promise<Tariffs> {
  const more = await fetchTariffs(homeCost(scenario, marketOf(today, have)).missing)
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
