import { type Page, PAGES } from '../../storage/state.ts'

/** `#water` or `#water/<link>`. A fragment never reaches a server. */
export interface Address {
  page: Page
  link?: string
}

export function readAddress(hash: string): Address {
  // A mail program may escape the slash, or take the bracket or full stop after a link into it.
  const [, name, link] = /^#?([a-z]*)(?:(?:\/|%2F)([\w-]*(?:\.[\w-]+)?))?/i.exec(hash) ?? []
  const known = name === 'joining' ? 'heating' : name
  return { page: PAGES.find((page) => page === known) ?? 'home', link }
}

export function writeAddress({ page, link }: Address): string {
  return link === undefined ? `#${page}` : `#${page}/${link}`
}
