import { expect, test } from 'vitest'
import { readLink, writeLink } from '../../src/storage/link.ts'
import { reduce } from '../../src/storage/reduce.ts'
import { readSaved, writeSaved } from '../../src/storage/saved.ts'
import { shownHome, shownHomes, type State } from '../../src/storage/state.ts'
import { TODAY } from '../home/helpers.ts'
import { lostBy } from './losses.ts'
import { atEachStep } from './random-runs.ts'

test('whatever is written reads back the same', () => {
  atEachStep((_, __, state, isLast) => {
    expect(readSaved(writeSaved(state.saved)!, TODAY)).toEqual({ content: state.saved })
    const shown = shownHomes(state)
    if (isLast) expect(readLink(writeLink(shown)!, TODAY)).toEqual({ content: shown })
  })
})

test('while a link is open, only clearing, adding to them or an undo changes the visitor’s own homes', () => {
  const may = ['cleared', 'undone', 'linkAdopted', 'homesRestored']
  atEachStep((before, { type }, after) => {
    if (before.visit !== undefined && !may.includes(type)) expect(after.saved).toBe(before.saved)
  })
})

test('an edit changes no other home, and no event changes the state before it', () => {
  atEachStep((before, event, after) => {
    const others = (state: State) =>
      shownHomes(state).homes.filter(({ id }) => id !== shownHome(before).id)
    if (event.type === 'edited') expect(others(after)).toEqual(others(before))
    const copy = JSON.stringify([before.saved, before.visits])
    reduce(before, event)
    expect(JSON.stringify([before.saved, before.visits])).toBe(copy)
  })
})

function expectUndoRestores(before: State, after: State, why: string): void {
  const back = reduce(after, { type: 'undone' })
  expect([back.saved, shownHomes(back)], why).toEqual([before.saved, shownHomes(before)])
}

test('whatever destroys can be undone', () => {
  let losses = 0
  atEachStep((before, event, after) => {
    const lost = lostBy(before, event, after)
    if (lost.length === 0) return
    losses++
    expectUndoRestores(before, after, `Lost: ${lost.join(', ')}`)
  })
  expect(losses).toBeGreaterThan(50)
})

test('an undo that is offered takes back exactly its event', () => {
  atEachStep((before, { type }, after) => {
    const isOffered = type !== 'undone' && after.undoable.length > before.undoable.length
    if (isOffered) expectUndoRestores(before, after, type)
  })
})
