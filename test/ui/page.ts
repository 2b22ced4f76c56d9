import { act, fireEvent, screen, within } from '@testing-library/react'
import { onTestFinished, vi } from 'vitest'

type Pattern = string | RegExp

export const all = (selector: string, scope = document.body) => [
  ...scope.querySelectorAll<HTMLElement>(selector),
]

export const textOf = (element: Element) => element.textContent.replace(/\s+/g, ' ').trim()
export const texts = (selector: string, scope?: HTMLElement) => all(selector, scope).map(textOf)

/** The only element that fits a selector and holds a text. */
export function one(selector: string, holding: Pattern = '', scope?: HTMLElement) {
  const found = all(selector, scope).filter((each) =>
    typeof holding === 'string' ? textOf(each).includes(holding) : holding.test(textOf(each)),
  )
  if (found.length === 1) return found[0]!
  const seen = texts(selector, scope).join('\n')
  throw new Error(`${found.length} of "${selector}" hold "${holding}", among:\n${seen}`)
}

export const card = () => one('.total')
export const note = () => one('.note')
export const total = () => texts('.total .figure strong')[0]
export const button = (name: Pattern, scope?: HTMLElement) => one('button', name, scope)
export const field = (label: Pattern, scope = document.body) =>
  within(scope).getByLabelText<HTMLInputElement>(label)
export const chosen = (label: string, scope?: HTMLElement) =>
  texts('option:checked', field(label, scope))[0]
export const group = (legend: string) => one('legend', new RegExp(`^${legend}$`)).parentElement!
export const town = () => screen.getByRole('combobox', { name: 'Town', hidden: true })

/** Does something, and lets the page draw all that follows from it, lazy parts too. */
export async function perform(action: () => unknown) {
  await act(async () => void action())
  let size
  do {
    size = all('*').length
    await act(() => vi.dynamicImportSettled())
  } while (size !== all('*').length)
}

/** Until the test ends, time passes only by `pause`. */
export function stopClock(day: string) {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] })
  vi.setSystemTime(`${day}T12:00:00Z`)
  onTestFinished(() => void vi.useRealTimers())
}

/** Lets a second pass, for what waits until typing has paused. */
export const pause = () => perform(() => vi.advanceTimersByTime(1000))

function reachable(control: HTMLElement) {
  if (control.closest('details:not([open]) > .folded, [hidden], :disabled')) {
    throw new Error(`Out of a person’s reach: ${control.outerHTML}`)
  }
  return control
}

export const click = (control: HTMLElement) => perform(() => fireEvent.click(reachable(control)))
export const press = (name: Pattern, scope?: HTMLElement) => click(button(name, scope))
/** Clicks a radio button or a checkbox. */
export const tick = (label: Pattern, scope?: HTMLElement) => click(field(label, scope))

/** A select takes an option's value or its text. */
export async function enter(control: HTMLElement, answer: string) {
  let value = answer
  if (control instanceof HTMLSelectElement) {
    const option = [...control.options].find((each) => [each.value, each.text].includes(answer))
    if (!option) throw new Error(`No option "${answer}" among ${texts('option', control)}`)
    value = option.value
  }
  await perform(() => {
    reachable(control).focus()
    fireEvent.change(control, { target: { value } })
  })
}

export async function fill(answers: Record<string, string>, scope?: HTMLElement) {
  for (const [label, answer] of Object.entries(answers)) {
    const control = label === 'Town' ? town() : field(label, scope)
    await enter(control, answer)
    if (label === 'Town') await perform(() => fireEvent.keyDown(control, { key: 'Enter' }))
  }
}

export async function openFold(title: Pattern) {
  const summary = one('summary', title)
  if (!summary.parentElement!.hasAttribute('open')) await click(summary)
}

/** Starts the period in a month given as YYYY-MM, in any language. */
export async function startIn(from: string) {
  const [year, month] = from.split('-')
  await openFold(/^(More options|Lisää valintoja|Fler val)$/)
  await enter(field(/^(Year|Vuosi|År)$/), year!)
  await enter(field(/^(Month|Kuukausi|Månad)$/), String(Number(month)))
}

/** The buttons in the home's answer card, by the view that each opens. */
const SIDE_VIEWS = {
  Water: /^Water\s/,
  Heat: /^Heat\s/,
  Outlook: /next 12 months$/,
  Compare: /^Compare$/,
  Connection: /^Connection fees$/,
}

/** Clicks through to the home, and from there to a side view. */
export async function goTo(view: 'Home' | keyof typeof SIDE_VIEWS) {
  const tab = one('nav a[href="#home"]')
  if (!tab.hasAttribute('aria-current')) await click(tab)
  if (view !== 'Home') await press(SIDE_VIEWS[view], card())
}

/** Names the present home, and goes on in a copy of it. */
export async function keepAs(name: string) {
  await goTo('Compare')
  const open = all('.cards > li').find(
    (each) => each.getAttribute('aria-current') === 'true' || all('.cards > li').length === 1,
  )
  await press(/^Rename/, open)
  await fill({ 'Name of the home': name })
  await press(/^Copy/, open)
}

export async function copyLink() {
  await press('Copy a link')
  return field(/It holds /).value
}
