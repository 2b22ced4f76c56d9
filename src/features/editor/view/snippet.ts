import { strToU8, zlibSync } from 'fflate'
import { toBase64url } from '../../../common/base64url.ts'
import { link } from '../../../pricing/tariff/schema-parts.ts'
import type { Tariff } from '../../../pricing/tariff/types.ts'
import { LOOKS } from '../../../ui/embedding/looks.ts'
import type { Draft } from '../draft.ts'

export type Embedding = Pick<Draft, 'attributes' | 'looks'>

export const BASE = new URL('.', location.href)
/** A frame cannot size itself. This is about what a calculator needs on a desktop. */
const FRAME_HEIGHT = 2200

export function isAddress(typed: string): boolean {
  return link.safeParse(typed.trim()).success || /^\/\S+$/.test(typed.trim())
}

export function packTariff(tariff: Tariff): string {
  const packed = zlibSync(strToU8(JSON.stringify({ ...tariff, examples: undefined })), { level: 9 })
  return `1.${toBase64url(packed)}`
}

function quoted(value: string): string {
  return `"${value.replace(/[&"<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"`
}

export function filled(values: Record<string, string>): [string, string][] {
  return Object.entries(values).filter(([, value]) => value.trim() !== '')
}

export function scriptSnippet({ attributes, looks }: Embedding): string {
  const style = LOOKS.flatMap((look) =>
    looks[look] ? `--taksa-${look}: ${looks[look].replace(/[;{}]/g, '')}` : [],
  ).join('; ')
  const written = filled({ base: BASE.href, style, ...attributes }).map(
    ([name, value]) => ` ${name}=${quoted(value)}`,
  )
  const script = `<script type="module" src=${quoted(new URL('embed.js', BASE).href)}></script>`
  return `${script}\n<taksa-estimator${written.join('')}></taksa-estimator>`
}

export function frameSnippet({ attributes, looks }: Embedding, title: string): string {
  const { 'tariff-data': data, ...others } = attributes
  const query = new URLSearchParams(filled({ ...others, ...looks }))
  const address = new URL(`embed.html?${query}${data ? `#tariff-data=${data}` : ''}`, BASE)
  const source = `"${address.href.replaceAll('&', '&amp;')}"`
  return `<iframe src=${source} title=${quoted(title)} width="100%" height="${FRAME_HEIGHT}" frameborder="0"></iframe>`
}
