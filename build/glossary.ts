import { prepare } from '../src/pricing/prepared.ts'
import { rowName } from '../src/pricing/row-name.ts'
import type { Tariff, Text } from '../src/pricing/tariff/types.ts'
import { forOneFlat } from '../src/scenario/flat.ts'
import type { Glossary } from '../src/ui/context/language/formats.ts'

function isText(value: unknown): value is Text {
  return typeof value === 'object' && value !== null && 'fi' in value && 'en' in value
}

/** Every text in a JSON value, however deep. */
export function textsIn(value: unknown): Text[] {
  if (isText(value)) return [value]
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : []
}

/** Compact JSON whose texts have no Swedish. */
export function withoutSwedish(value: unknown): string {
  return JSON.stringify(value, (_, each: unknown) =>
    isText(each) ? { fi: each.fi, en: each.en } : each,
  )
}

/** What the page puts together from a tariff's texts. It has no Swedish to do so from. */
export function composedTexts(tariff: Tariff): Text[] {
  const { inputs, listings } = prepare(tariff)
  const rowNames = [...listings.keys()]
    .flatMap((name) => prepare(tariff).editions(name))
    .flatMap((table) => table.rows.map((row) => rowName(table, row, inputs.get(table.by))))
  return [...rowNames, ...textsIn(forOneFlat(tariff).charges)]
}

/** Leaves out what reads the same in both languages, as Swedish falls back to Finnish. */
export function glossaryOf(texts: readonly Text[]): Glossary {
  const found = new Map<string, string>()
  for (const { fi, sv } of texts) {
    if (sv === undefined) continue
    const earlier = found.get(fi) ?? sv
    if (earlier !== sv) {
      throw new Error(`"${fi}" is both "${earlier}" and "${sv}" in Swedish. Use one of them.`)
    }
    found.set(fi, sv)
  }
  return [...found].filter(([fi, sv]) => fi !== sv)
}
