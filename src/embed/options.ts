import type { Tariff } from '../pricing/tariff/types.ts'
import { hasOutlook } from '../scenario/publication.ts'

export const EMBED_VIEWS = ['cost', 'outlook', 'connection'] as const
export type EmbedView = (typeof EMBED_VIEWS)[number]

export const THEMES = ['light', 'dark', 'auto'] as const

export function viewsOf(tariff: Tariff): EmbedView[] {
  const has = { cost: tariff.charges, outlook: hasOutlook(tariff), connection: tariff.connection }
  return EMBED_VIEWS.filter((view) => has[view])
}

/** Those asked for, in that order, as far as the tariff has them; otherwise all that it has. */
export function viewsShown(tariff: Tariff, attribute = ''): EmbedView[] {
  const offered = viewsOf(tariff)
  const asked = [...new Set(attribute.split(/[\s,]+/))].flatMap((name) =>
    offered.filter((view) => view === name),
  )
  return asked.length > 0 ? asked : offered
}
