import type { Tariff } from '../../pricing/tariff/types.ts'
import { hasOutlook } from '../../home/prices/publication.ts'
import { isMisspelt } from './attributes.ts'
import type { Attributes } from './contract.ts'

export const EMBED_VIEWS = ['cost', 'outlook', 'connection'] as const
export type EmbedView = (typeof EMBED_VIEWS)[number]

export const THEMES = ['light', 'dark', 'auto'] as const

export function viewsOf(tariff: Tariff): EmbedView[] {
  const has = { cost: tariff.charges, outlook: hasOutlook(tariff), connection: tariff.connection }
  return EMBED_VIEWS.filter((view) => has[view])
}

function namesIn(views: string): string[] {
  return views.split(/[\s,]+/).filter(Boolean)
}

/** Those asked for, in that order, as far as the tariff has them; otherwise all that it has. */
export function viewsShown(tariff: Tariff, attribute = ''): EmbedView[] {
  const offered = viewsOf(tariff)
  const asked = [...new Set(namesIn(attribute))].flatMap((name) =>
    offered.filter((view) => view === name),
  )
  return asked.length > 0 ? asked : offered
}

/** The attributes that are no starting values, and cannot be followed as they are. */
export function faultySettings(tariff: Tariff, attributes: Attributes): string[] {
  const { views = '', theme, indexed = '' } = attributes
  const faults = {
    views: namesIn(views).some((name) => !viewsOf(tariff).some((view) => view === name)),
    theme: !!theme && !THEMES.some((each) => each === theme),
    indexed: !['', 'true', 'false', 'indexed'].includes(indexed.trim()),
  }
  const faulty = Object.entries(faults).flatMap(([name, isFaulty]) => (isFaulty ? name : []))
  return [...faulty, ...Object.keys(attributes).filter(isMisspelt)]
}
