import { MAX_LISTED } from './limits.ts'
import type { MeterNotice, NoticeCode } from './types.ts'

/** Gathers one notice of each code, with the rows that it concerns, counted from 0. */
export class Notices {
  readonly rows = new Map<NoticeCode, number[]>()

  add(code: NoticeCode, row?: number): void {
    const rows = this.rows.get(code) ?? []
    if (row !== undefined) rows.push(row)
    this.rows.set(code, rows)
  }

  list(numberOf: (row: number) => number): MeterNotice[] {
    return [...this.rows].map(([code, rows]) => {
      if (rows.length === 0) return { code }
      const distinct = Int32Array.from(rows, numberOf)
        .sort()
        .filter((row, at, all) => row !== all[at - 1])
      return { code, count: distinct.length, rows: [...distinct.subarray(0, MAX_LISTED)] }
    })
  }
}
