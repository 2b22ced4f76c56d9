import type { Reported } from '../../ui/context/workspace.ts'

/** Sends `taksa-result` for each new result, and with `null` when there is none. */
export function resultReporter(element: HTMLElement): (shown: Reported | undefined) => void {
  let last: string | undefined
  return (shown) => {
    const { amount, monthly, range } = shown?.total ?? {}
    const json = JSON.stringify(
      shown ? { ...shown.result, shown: { amount, monthly, range } } : null,
    )
    if (json === last) return
    last = json
    // A copy, so that a host cannot change the figures on the page through it.
    const detail: unknown = JSON.parse(json)
    element.dispatchEvent(
      new CustomEvent('taksa-result', { detail, bubbles: true, composed: true }),
    )
  }
}
