import type { Locator } from '@playwright/test'

/**
 * Does to a part of the page what a browser's translation does, now and as it changes: each text
 * node gives way to two nested <font> elements. The words stay the same, so that they can be
 * compared with those of an untranslated page.
 */
export function translate(part: Locator) {
  return part.evaluate((root) => {
    const written = new WeakSet<Node>()

    function swapWithin(node: Node) {
      if (node instanceof Element && node.getAttribute('translate') === 'no') return
      if (!(node instanceof Text)) return [...node.childNodes].forEach(swapWithin)
      if (written.has(node) || !node.data.trim()) return
      const outer = document.createElement('font')
      const inner = outer.appendChild(document.createElement('font'))
      written.add(inner.appendChild(new Text(node.data)))
      node.replaceWith(outer)
    }

    const changes = { childList: true, characterData: true, subtree: true }
    new MutationObserver(() => swapWithin(root)).observe(root, changes)
    swapWithin(root)
  })
}

/** Its texts once they have stood still for longer than any pause that follows typing. */
export function settledTexts(part: Locator) {
  return part.evaluate(async (root) => {
    // What is announced comes later still, and hangs on the pace of typing.
    const read = () => {
      const copy = root.cloneNode(true) as Element
      copy.querySelectorAll('.total [role=status]').forEach((status) => status.remove())
      copy.querySelectorAll('font').forEach((font) => font.replaceWith(...font.childNodes))
      copy.normalize()
      const walker = document.createTreeWalker(copy, NodeFilter.SHOW_TEXT)
      const texts: string[] = []
      while (walker.nextNode()) texts.push(walker.currentNode.textContent!)
      return texts
    }
    let [before, now] = [[] as string[], read()]
    while (before.join() !== now.join()) {
      await new Promise((resolve) => setTimeout(resolve, 400))
      ;[before, now] = [now, read()]
    }
    return now
  })
}
