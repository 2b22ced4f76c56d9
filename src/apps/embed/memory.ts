import type { Chosen } from '../../home/cost/choose-tariff.ts'
import type { Language } from '../../pricing/tariff/types.ts'
import { newState, onlyHome } from '../../storage/state.ts'
import { createStore, type Store } from '../../storage/store.ts'
import { createI18n } from '../../ui/context/language/i18n.ts'
import { presentMonth } from '../../ui/context/today.ts'
import type { Attributes } from '../../ui/embedding/contract.ts'
import { faultySettings } from '../../ui/embedding/options.ts'
import { fetchTariff, type Found } from './fetch-tariff.ts'
import { openingHome, writeStartingValues } from './starting-values.ts'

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
    const earlier = this.#entered.get(source)
    const store =
      earlier?.store ??
      createStore(newState(onlyHome(openingHome(chosen, attributes, today)), language))
    const ignored = writeStartingValues(
      store,
      { ...chosen, today },
      attributes,
      earlier?.attributes,
    )
    this.#entered.set(source, { store, attributes })
    return {
      source,
      chosen,
      store,
      ignored: [...ignored, ...faultySettings(chosen.tariff, attributes)],
    }
  }
}
