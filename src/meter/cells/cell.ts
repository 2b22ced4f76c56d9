/** Only a workbook has real numbers. Its dates arrive as ISO text. */
export type Cell = string | number
export type Row = Cell[]

export interface Sheet {
  name: string | null
  rows: Row[]
  /** What parted the cells of a text file. */
  delimiter?: string
}

/** A cell without the padding, invisible marks and guarding quotes that exports add. */
export function textOf(cell: Cell | undefined): string {
  if (cell === undefined || cell === '') return ''
  return String(cell)
    .replace(/[\0\u00ad\u200b-\u200f\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/^ ?(?:=?"|')|" ?$/g, '')
    .trim()
}

/** Lower case with no accents, so that one word list serves every spelling: m³ is m3, ä is a. */
export function fold(cell: Cell | undefined): string {
  return textOf(cell)
    .replace(/Ã[¤¥„…]/g, 'a')
    .replace(/Ã[¶–]/g, 'o')
    .replace(/Â/g, '')
    .replace(/º/g, '°')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/_/g, ' ')
    .toLowerCase()
}

export function filledCells(row: Row): string[] {
  return row.map(textOf).filter((text) => text !== '')
}

/** At most `count` items, from end to end. */
export function spaced<Item>(items: readonly Item[], count: number, from = 0): Item[] {
  const length = items.length - from
  if (length <= count) return items.slice(from)
  return Array.from(
    { length: count },
    (_, index) => items[from + Math.floor((index * (length - 1)) / (count - 1))] as Item,
  )
}
