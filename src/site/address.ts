import { type Page, PAGES } from '../state/state.ts'

/** `#water` or `#water/<link>`. A fragment never reaches a server. */
export interface Address {
  page: Page
  link?: string
}

export function readAddress(hash: string): Address {
  const [name, link] = hash.slice(1).split('/')
  return { page: PAGES.find((page) => page === name) ?? 'home', link }
}

export function writeAddress({ page, link }: Address): string {
  return link === undefined ? `#${page}` : `#${page}/${link}`
}
