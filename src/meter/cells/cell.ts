import { remember } from '../../common/remember.ts'
import { range } from '../lists.ts'

/** Only a workbook has real numbers. Its dates arrive as ISO text. */
export type Cell = string | number
export type GridRow = Cell[]
/** An array, or rows that are split only when asked for. Read them through `rowAt`. */
export type Rows = Pick<GridRow[], 'length' | 'at'>

/** A sheet of a workbook, or one way to cut a text into cells. */
export interface Grid {
  name: string | null
  rows: Rows
  hidden?: boolean
  /** What parted the cells of a text file. */
  delimiter?: string
}

/** So many first rows can be had without touching the rest. */
export const HEAD_ROWS = 300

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

export function filledCells(row: GridRow): string[] {
  return row.map(textOf).filter((text) => text !== '')
}

/** Empty outside the table. */
export function rowAt(rows: Rows, index: number): GridRow {
  return (index >= 0 && index < rows.length && rows.at(index)) || []
}

export function rowsBetween(rows: Rows, from: number, to: number): GridRow[] {
  return range(from, Math.min(to, rows.length)).map((row) => rowAt(rows, row))
}

const MAX_REMEMBERED = 5000

/** Most columns repeat a few texts, so what each one means is worked out once. */
export function remembered<Key, Meaning>(meaningOf: (key: Key) => Meaning): (key: Key) => Meaning {
  const known = new Map<Key, Meaning>()
  return (key) => {
    if (known.size === MAX_REMEMBERED) known.clear()
    return remember(known, key, () => meaningOf(key))
  }
}
