import { createContext, useContext, useSyncExternalStore } from 'react'
import type { PricingContext } from '../../home/cost/choose-tariff.ts'
import type { Total } from '../../home/cost/total.ts'
import type { ConnectionFee, Estimate } from '../../pricing/results.ts'
import type { HomeList, Page, State } from '../../storage/state.ts'
import type { Store } from '../../storage/store.ts'
import type { StartReader } from './reader-protocol.ts'

/** What the whole site adds to a calculator. An embedded one has none of it. */
export interface Site {
  /** Undefined if the homes are too large for a link. */
  linkTo(list: HomeList): string | undefined
  /** Loses nothing that was entered, even where storage is blocked. */
  reload(): void
  /** A file that did not arrive may be gone for good. */
  reloadIfRedeployed(): void
}

export interface Reported {
  total: Total
  result: Estimate | ConnectionFee
}

/** Where the tariffs on offer come from, when they are not all at hand from the start. */
export interface TariffLoader {
  load(keys: readonly string[]): void
  /** Those that did not arrive. */
  failed: readonly string[]
}

/** What a page that holds a calculator gives to it. */
export interface Host extends PricingContext {
  store: Store
  loader?: TariffLoader
  startReader: StartReader
  site?: Site
  /** Hears of each result, and of there being none. */
  onResult?(reported: Reported | undefined): void
}

/** Changes seldom, so a chart can read it without being drawn again at each key. */
export interface Workspace extends Host {
  go(page: Page): void
  openMeterFile(): void
}

export const WorkspaceContext = createContext<Workspace | undefined>(undefined)

export function useWorkspace(): Workspace {
  return useContext(WorkspaceContext) as Workspace
}

export function useStore<Picked>(store: Store, pick: (state: State) => Picked): Picked {
  return useSyncExternalStore(store.subscribe, () => pick(store.current()))
}

/** Draws again only when what is picked from the state changes. */
export function useCurrent<Picked>(pick: (state: State) => Picked): Picked {
  return useStore(useWorkspace().store, pick)
}
