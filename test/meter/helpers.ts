import writeXlsxFile from 'write-excel-file/node'
import { MeterError, readMeterFile } from '../../src/meter/index.ts'
import type { MeterData, MeterOptions, NoticeCode } from '../../src/meter/index.ts'

export type Input = Parameters<typeof readMeterFile>[0]
export type WorkbookCell = string | number | Date | null

export const HOUR_MS = 3_600_000

/** Months as `2025-01=2.8`, with `?` after an incomplete one. */
export function monthsOf({ months }: MeterData): string {
  return months
    .map(({ month, usage, complete }) => `${month}=${usage}${complete ? '' : '?'}`)
    .join(' ')
}

export async function months(input: Input, options?: MeterOptions): Promise<string> {
  return monthsOf(await readMeterFile(input, options))
}

export async function failure(input: Input, options?: MeterOptions): Promise<MeterError> {
  const outcome = await readMeterFile(input, options).catch((error: unknown) => error)
  if (outcome instanceof MeterError) return outcome
  throw outcome instanceof Error ? outcome : new Error(`Read as ${monthsOf(outcome as MeterData)}`)
}

export function rowsOf(data: MeterData, code: NoticeCode): number[] | undefined {
  return data.notices.find((notice) => notice.code === code)?.rows
}

export function codesOf(data: MeterData): NoticeCode[] {
  return data.notices.map(({ code }) => code)
}

export function lines(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => line(index)).join('\n')
}

export function two(value: number): string {
  return String(value).padStart(2, '0')
}

const helsinki = new Intl.DateTimeFormat('sv-SE', {
  timeZone: 'Europe/Helsinki',
  dateStyle: 'short',
  timeStyle: 'short',
})

/** `YYYY-MM-DD HH:mm` from the platform's zone data, which the reader does not use. */
export function finnishTime(milliseconds: number): string {
  return helsinki.format(milliseconds)
}

export async function workbook(sheets: Record<string, WorkbookCell[][]>): Promise<Uint8Array> {
  const content = Object.entries(sheets).map(([sheet, rows]) => ({
    sheet,
    data: rows.map((row) =>
      row.map((cell) =>
        cell instanceof Date ? { value: cell, format: 'dd/mm/yyyy hh:mm' } : cell,
      ),
    ),
  }))
  return new Uint8Array(await writeXlsxFile(content).toBuffer())
}
