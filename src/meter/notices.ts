import { MAX_LISTED } from './limits.ts'
import type { MeterNotice, NoticeCode } from './types.ts'

/** Gathers one notice of each code, with the rows that it concerns. */
export class Notices {
  private readonly rows = new Map<NoticeCode, number[]>()

  add(code: NoticeCode, row?: number): void {
    const rows = this.rows.get(code) ?? []
    if (row !== undefined) rows.push(row)
    this.rows.set(code, rows)
  }

  list(): MeterNotice[] {
    return [...this.rows].map(([code, rows]) => {
      if (rows.length === 0) return { code }
      const distinct = [...new Set(rows)].sort((one, other) => one - other)
      return { code, count: distinct.length, rows: distinct.slice(0, MAX_LISTED) }
    })
  }
}
