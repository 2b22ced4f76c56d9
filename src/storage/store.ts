import { reduce, type StateEvent } from './reduce.ts'
import type { State } from './state.ts'

/** Holds the one state. Storage, the address and the forms send it events and follow it. */
export interface Store {
  current(): State
  send(event: StateEvent): void
  subscribe(listener: () => void): () => void
}

export function createStore(opening: State): Store {
  let state = opening
  const listeners = new Set<() => void>()
  return {
    current: () => state,
    send(event) {
      const before = state
      state = reduce(state, event)
      if (state !== before) listeners.forEach((listener) => listener())
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}
