import { createElement, type ElementType, Fragment, type ReactNode } from 'react'

// A browser's page translation swaps text nodes for elements of its own. React would go on writing
// to the old node, and throw when it came to remove it. It copes only with a text that is its
// element's sole child, so this makes every text one.

function isText(child: ReactNode): boolean {
  return child === null || typeof child !== 'object'
}

function textOf(children: readonly ReactNode[]): string {
  return children.filter((child) => typeof child !== 'boolean').join('')
}

/** A run of texts becomes one span, so that a sentence is translated whole. No child moves. */
function spanned(children: readonly ReactNode[]): ReactNode[] {
  return children.map((child, index) => {
    if (!isText(child)) return Array.isArray(child) ? spanned(child) : child
    if (index > 0 && isText(children[index - 1])) return null
    const end = children.findIndex((each, at) => at > index && !isText(each))
    const text = textOf(children.slice(index, end < 0 ? undefined : end))
    return text.trim() ? createElement('span', { key: `text ${index}` }, text) : text || null
  })
}

export function withWholeTexts(type: ElementType, given: unknown): unknown {
  const props = given as { children?: ReactNode }
  const { children } = props
  if (type === Fragment) {
    const all = Array.isArray(children) ? spanned(children) : spanned([children])[0]
    return { ...props, children: all }
  }
  if (typeof type !== 'string' || !Array.isArray(children)) return props
  return { ...props, children: children.every(isText) ? textOf(children) : spanned(children) }
}
