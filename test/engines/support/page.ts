import { vi } from 'vitest'
import type { Session } from './webdriver.ts'

/** WebDriver's codes for keys that type nothing. */
export const KEY = { enter: '\uE007', control: '\uE009', down: '\uE015' }
const ELEMENT_ID = 'element-6066-11e4-a52e-4f735466cecf'
const PATIENCE = { timeout: 10_000 }
/** Longer, so that a missing target is reported as such. */
const CLICKING = { timeout: 15_000 }
/** A select forgets what was typed after a second, which a busy machine can leave between keys. */
const PICKING = { ...CLICKING, interval: 1500 }

export interface Target {
  selector: string
  /** The whole of its label or caption, or else of its text. */
  name?: string
}

export const field = (name: string): Target => ({ selector: 'input, select, textarea', name })
export const button = (name: string): Target => ({ selector: 'button, summary', name })
export const role = (kind: string, name?: string): Target => ({ selector: `[role=${kind}]`, name })

/** Runs in the page. Gives the visible matches, those in the embed's shadow root too. */
function matches({ selector, name }: Target) {
  const nameOf = (element: HTMLInputElement) =>
    (
      element.getAttribute('aria-label') ??
      (element.labels?.[0] ?? element.querySelector('figcaption') ?? element).textContent
    )
      .replace(/\s+/g, ' ')
      .trim()
  return [document, document.querySelector('taksa-estimator')?.shadowRoot]
    .flatMap((root) => [...(root?.querySelectorAll<HTMLInputElement>(selector) ?? [])])
    .filter((element) => element.checkVisibility() && (!name || nameOf(element) === name))
}

/** Runs in the page. Scrolls to the element, gives its centre if uncovered, and notes a click on it. */
function aimAt(element: HTMLElement) {
  const note = (wasHit: boolean) => Object.assign(window, { wasHit })
  note(false)
  element.addEventListener('click', () => note(true), { once: true })
  element.scrollIntoView({ block: 'center' })
  const { left, top, width, height } = element.getBoundingClientRect()
  const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)]
  const hit = (element.getRootNode() as Document | ShadowRoot).elementFromPoint(x, y)
  return element.contains(hit) ? { x, y } : null
}

/** What a visitor does, by the browser's own key and mouse events. Each act waits for its target. */
export function pageOf({ send }: Session) {
  const evaluate = <Result>(script: string, ...args: unknown[]) =>
    send('ExecuteScript', { script, args }) as Promise<Result>

  /** Applies a function, in the page, to the only match. */
  const read = <Result>(target: Target, reader: (element: HTMLInputElement) => Result) =>
    vi.waitFor(async () => {
      const script = `return (${matches})(arguments[0]).map(${reader})`
      const found = await evaluate<Result[]>(script, target)
      if (found.length !== 1) throw new Error(`${found.length} match ${JSON.stringify(target)}`)
      return found[0]
    }, PATIENCE)

  const down = (value: string) => ({ type: 'keyDown', value })
  const up = (value: string) => ({ type: 'keyUp', value })
  const strike = (actions: object[]) =>
    send('PerformActions', { actions: [{ type: 'key', id: 'keyboard', actions }] })
  const press = (keys: string) => strike([...keys].flatMap((key) => [down(key), up(key)]))

  const mouse = (...actions: object[]) =>
    send('PerformActions', {
      actions: [{ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions }],
    })

  /**
   * By position, since WebKit's Element Click takes a field in a shadow root to be covered. A page
   * that is still loading can move the target, so a click that misses is made again.
   */
  const click = (target: Target) =>
    vi.waitFor(async () => {
      const point = await read(target, aimAt)
      if (!point) throw new Error(`${JSON.stringify(target)} is covered`)
      await mouse(
        { type: 'pointerMove', duration: 0, ...point },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      )
      const wasHit = await evaluate('return window.wasHit')
      if (!wasHit) throw new Error(`The click missed ${JSON.stringify(target)}`)
    }, CLICKING)

  return {
    evaluate,
    read,
    press,
    click,
    async open(url: string) {
      // Otherwise an address that differs only after the # would not be loaded afresh.
      await send('Navigate', { url: 'about:blank' })
      await send('Navigate', { url })
    },
    reload: () => send('Refresh'),
    text: (target: Target) => read(target, (each) => each.textContent.replace(/\s+/g, ' ').trim()),
    value: (target: Target) => read(target, (each) => each.value),
    /** Types over what the field holds. */
    async type(target: Target, text: string) {
      await click(target)
      await strike([down(KEY.control), down('a'), up('a'), up(KEY.control)])
      await press(text)
    },
    /** Picks an option of a select by typing its text. */
    pick: (target: Target, option: string) =>
      vi.waitFor(async () => {
        await read(target, (select) => select.focus())
        await press(option)
        const picked = await read(target, (select) => select.querySelector(':checked')!.textContent)
        if (!picked.startsWith(option)) throw new Error(`Typing ${option} picked ${picked}`)
      }, PICKING),
    async upload(target: Target, path: string) {
      const reference = await read(target, (input) => input)
      await send('ElementSendKeys', { id: reference[ELEMENT_ID], text: path })
    },
    screenshot: async () =>
      Buffer.from((await send('TakeScreenshot', { full: false })) as string, 'base64'),
  }
}

export type Page = ReturnType<typeof pageOf>
