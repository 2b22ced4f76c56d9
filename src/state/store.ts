import { reduce, type StateEvent } from './reduce.ts'
import type { Soundness, State } from './state.ts'

/** Holds the one state. Storage, the address and the form send it events and follow it. */
export interface Store {
  current(): State
  send(event: StateEvent): void
  subscribe(listener: () => void): () => void
}

export function createStore(opening: State, isSound: Soundness): Store {
  let state = opening
  const listeners = new Set<() => void>()
  return {
    current: () => state,
    send(event) {
      const before = state
      state = reduce(state, event, isSound)
      if (state !== before) listeners.forEach((listener) => listener())
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}
