import { isSame } from '../common/tree.ts'
import type { Language } from '../pricing/tariff/types.ts'
import type { Chosen } from '../scenario/choose-tariff.ts'
import { isSound } from '../scenario/salvage.ts'
import { newState, shownIn } from '../state/state.ts'
import { createStore, type Store } from '../state/store.ts'
import { createI18n } from '../ui/context/language/i18n.ts'
import { presentMonth } from '../ui/context/today.ts'
import type { Attributes } from './contract.ts'
import { fetchTariff, type Found } from './fetch-tariff.ts'
import { faultySettings } from './options.ts'
import { withStartingValues } from './starting-values.ts'

/** A tariff, with what the visitor has entered for it. */
export interface Running {
  source: string
  chosen: Chosen
  store: Store
  /** The attributes whose values could not be used. */
  ignored: string[]
}

function sourceOf(attributes: Attributes): string {
  return `${attributes.tariff} ${attributes['tariff-url']} ${attributes['tariff-data']}`
}

/** What one element has fetched and been given. A fetch that failed is tried again when next asked. */
export class Memory {
  readonly i18n = createI18n(['service', 'outlook', 'connection'])
  #found: { source: string; found: Promise<Found> } | undefined
  readonly #entered = new Map<string, { store: Store; attributes: Attributes }>()

  async tariff(attributes: Attributes): Promise<Found> {
    const source = sourceOf(attributes)
    if (this.#found?.source !== source) this.#found = { source, found: fetchTariff(attributes) }
    const asked = this.#found
    const found = await asked.found
    if ('failure' in found && this.#found === asked) this.#found = undefined
    return found
  }

  /** Writes the starting values that are new, and leaves the rest as the visitor has them. */
  start(chosen: Chosen, attributes: Attributes, language: Language): Running {
    const source = sourceOf(attributes)
    const today = presentMonth()
    const { scenario, ignored } = withStartingValues(chosen, attributes, today)
    const earlier = this.#entered.get(source)
    const store = earlier?.store ?? createStore(newState({ scenario, kept: [] }, language), isSound)
    if (earlier) {
      const entered = { attributes: earlier.attributes, scenario: shownIn(store.current()) }
      const changed = withStartingValues(chosen, attributes, today, entered).scenario
      if (!isSame(changed, entered.scenario)) store.send({ type: 'started', scenario: changed })
    }
    this.#entered.set(source, { store, attributes })
    return {
      source,
      chosen,
      store,
      ignored: [...ignored, ...faultySettings(chosen.tariff, attributes)],
    }
  }
}
