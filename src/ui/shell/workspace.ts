import { createContext, useContext, useSyncExternalStore } from 'react'
import type { Total } from '../../answers/total.ts'
import type { ConnectionFee, Estimate } from '../../pricing/results.ts'
import type { Market } from '../../scenario/choose-tariff.ts'
import type { Scenario } from '../../scenario/scenario.ts'
import type { StartReader } from '../meter/reader-protocol.ts'
import type { ScenarioForm } from './use-scenario-form.ts'

export const VIEWS = ['home', 'water', 'heat', 'outlook', 'connection', 'compare'] as const
export type View = (typeof VIEWS)[number]

/** What the whole site adds to a calculator. An embedded one has none of it. */
export interface Site {
  kept: Scenario[]
  setKept(kept: Scenario[]): void
  linkTo(scenario: Scenario): string
  /** Reloads the page with nothing lost, to get a part of it that did not arrive. */
  reload(onlyIfRedeployed: boolean): void
}

export interface Shown {
  total: Total
  result: Estimate | ConnectionFee
}

/** Where the tariffs on offer come from, when they are not all at hand from the start. */
export interface Shelf {
  fetch(keys: readonly string[]): void
  /** Those that did not arrive. */
  failed: readonly string[]
}

/** What a page that holds a calculator gives to it. */
export interface Host extends Market {
  shelf?: Shelf
  /** Set while only the opening view's texts and styles have arrived. */
  openingOnly?: boolean
  go(view: View): void
  startReader: StartReader
  site?: Site
  /** Hears of each result, and of there being none. */
  onResult?(shown: Shown | undefined): void
}

/** Changes seldom, so a chart can read it without being drawn again at each key. */
export interface Workspace extends Host, ScenarioForm {
  /** Changes many fields at once. */
  update(change: (scenario: Scenario) => Scenario): void
  openMeterFile(): void
}

export const WorkspaceContext = createContext<Workspace | undefined>(undefined)

export function useWorkspace(): Workspace {
  return useContext(WorkspaceContext) as Workspace
}

export function useScenario(): Scenario {
  const { subscribe, current } = useWorkspace()
  return useSyncExternalStore(subscribe, current)
}
