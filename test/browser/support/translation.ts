import type { Locator } from '@playwright/test'
import type { Text } from '../../../src/pricing/tariff/types.ts'

/**
 * Does to a part of the page what a browser's translation does, now and as it changes: each text
 * node gives way to two nested <font> elements. Gives a function that lists the texts which the
 * page has since written to nodes that are no longer shown, and which a reader thus never sees.
 */
export async function translate(part: Locator) {
  const unseen = await part.evaluateHandle((root) => {
    const written = new WeakSet<Node>()
    const lost: string[] = []
    const replaced = new MutationObserver((changes) =>
      lost.push(...changes.map(({ target }) => target.textContent!)),
    )

    function swapWithin(node: Node) {
      if (node instanceof Element && node.getAttribute('translate') === 'no') return
      if (!(node instanceof Text)) return [...node.childNodes].forEach(swapWithin)
      if (written.has(node) || !node.data.trim()) return
      const outer = document.createElement('font')
      const inner = outer.appendChild(document.createElement('font'))
      written.add(inner.appendChild(new Text(node.data)))
      node.replaceWith(outer)
      replaced.observe(node, { characterData: true })
    }

    const changes = { childList: true, characterData: true, subtree: true }
    new MutationObserver(() => swapWithin(root)).observe(root, changes)
    swapWithin(root)
    return lost
  })
  return () => unseen.jsonValue()
}
