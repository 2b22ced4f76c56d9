import { type Look, LOOKS } from '../../embed/looks.ts'

export interface Embedding {
  /** An empty one is left out. */
  attributes: Record<string, string>
  looks: Record<Look, string>
}

/** A frame cannot size itself. This is about what a calculator needs on a desktop. */
const FRAME_HEIGHT = 2200

function quoted(value: string): string {
  return `"${value.replace(/[&"<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"`
}

export function filled(values: Record<string, string>): [string, string][] {
  return Object.entries(values).filter(([, value]) => value.trim() !== '')
}

export function scriptSnippet({ attributes, looks }: Embedding, base: URL): string {
  const style = LOOKS.filter((look) => looks[look])
    .map((look) => `--taksa-${look}: ${looks[look].replace(/[;{}]/g, '')}`)
    .join('; ')
  const written = filled({ ...attributes, style }).map(
    ([name, value]) => ` ${name}=${quoted(value)}`,
  )
  const script = `<script type="module" src=${quoted(new URL('embed.js', base).href)}></script>`
  return `${script}\n<taksa-estimator${written.join('')}></taksa-estimator>`
}

export function frameSnippet({ attributes, looks }: Embedding, base: URL, title: string): string {
  const address = new URL(
    `embed.html?${new URLSearchParams(filled({ ...attributes, ...looks }))}`,
    base,
  )
  const source = `"${address.href.replaceAll('&', '&amp;')}"`
  return `<iframe src=${source} title=${quoted(title)} width="100%" height="${FRAME_HEIGHT}" frameborder="0"></iframe>`
}
