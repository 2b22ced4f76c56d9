import type { HtmlTagDescriptor, Plugin } from 'vite'
import catalogue from '../src/tariffs/catalogue.json' with { type: 'json' }
import { standalone } from './standalone.ts'

/**
 * Has the opening view and its data download beside the entry, not after it. Which data is needed
 * is known only in the browser, so src/site/head-start.ts picks.
 */
export function headStart(): Plugin {
  const lists: Record<string, { towns: string[]; buildings?: string[] }> = catalogue.lists
  const tariffs = Object.entries(lists)
    .filter(([, { towns }]) => towns.includes(catalogue.openingTown))
    .filter(([, { buildings }]) => buildings?.includes('detached') ?? true)
    .map(([id]) => id)
  return {
    name: 'head-start',
    apply: 'build',
    async buildStart() {
      const source = await standalone('src/site/head-start.ts')
      this.emitFile({ type: 'asset', name: 'head-start.js', source })
    },
    transformIndexHtml(_, { bundle = {} }): HtmlTagDescriptor[] {
      const built = (name: string): string | undefined =>
        Object.keys(bundle).find((file) => file.startsWith(`assets/${name}-`))
      const files = {
        'data-draw': built('draw'),
        'data-tariffs': tariffs.map(built).join(' '),
        'data-fi': built('fi.opening'),
        'data-sv': built('sv.opening'),
        'data-en': built('en.opening'),
      }
      return [
        // Deferred and first, so that it cannot run after the page has asked for the texts itself.
        { tag: 'script', attrs: { defer: true, src: built('head-start'), ...files } },
      ]
    },
  }
}
