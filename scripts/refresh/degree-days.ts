import { z } from 'zod'
import { calendarMonth, toMonth, yearOf } from '../../src/common/month.ts'
import { type Station, STATIONS } from '../../src/home/usage/climate.ts'
import { readDataFile } from './data-files.ts'
import { readYear, type YearFile } from './degree-days-csv.ts'
import { loadText, NotFound } from './load.ts'
import type { Options } from './options.ts'
import type { Context, Update } from './types.ts'
import { Unexpected } from './unexpected.ts'

const PATH = 'src/home/usage/degree-days.json'

/** Derived months have been some ten degree days off, so more than this means another year's file. */
const MAX_REVISION = 100

/** By station and year, twelve months from January on. */
const tableSchema = z.partialRecord(
  z.enum(STATIONS),
  z.record(z.string().regex(/^\d{4}$/), z.array(z.int().min(0).nullable()).length(12)),
)
type Table = z.infer<typeof tableSchema>

export const degreeDaysSchema = z.looseObject({
  source: z.looseObject({}),
  published: tableSchema,
  derived: tableSchema,
})
type DegreeDays = z.infer<typeof degreeDaysSchema>

/** From our first year to this one, those that lack a published month. */
function unfinishedYears({ published, derived }: DegreeDays, thisYear: number): number[] {
  const held = [...Object.values(published), ...Object.values(derived)].flatMap(Object.keys)
  const first = Math.min(thisYear, ...held.map(Number))
  return Array.from({ length: thisYear - first + 1 }, (_, index) => first + index).filter((year) =>
    STATIONS.some((station) => published[station]?.[year]?.includes(null) ?? true),
  )
}

async function* yearFiles(
  location: string,
  years: readonly number[],
  context: Context,
): AsyncGenerator<[YearFile, string]> {
  if (!location.includes('{year}')) {
    const year = /(?<!\d)(?:19|20)\d\d(?!\d)(?=[^/\\]*$)/.exec(location)?.[0]
    if (!year) {
      throw new Unexpected(
        `${location} has no year in its name. Name it as lammitystarveluvut-2026.utf8.csv.`,
      )
    }
    yield [{ location, year: Number(year) }, await loadText(location, context)]
    return
  }
  for (const year of years) {
    const file = { location: location.replaceAll('{year}', String(year)), year }
    try {
      yield [file, await loadText(file.location, context)]
    } catch (error) {
      // A year may have no file until its January has been counted.
      const tooEarly = year === yearOf(context.now) && calendarMonth(context.now) <= 2
      if (!(error instanceof NotFound && tooEarly)) throw error
    }
  }
}

/** Keeps no year or station that has no figure. */
function setYear(table: Table, station: Station, year: number, months: (number | null)[]): void {
  const all: NonNullable<Table[Station]> = { ...table[station], [year]: months }
  const years = Object.entries(all).filter(([, figures]) => figures.some((each) => each !== null))
  table[station] = years.length > 0 ? Object.fromEntries(years) : undefined
}

/** Puts a station's published months in `data`, in place of any derived ones, and says what changed. */
function merge(data: DegreeDays, station: Station, file: YearFile, fresh: number[]): string[] {
  const { location, year } = file
  const published = data.published[station]?.[year] ?? []
  const derived = data.derived[station]?.[year] ?? []
  if (published.findLastIndex((month) => month !== null) >= fresh.length) {
    throw new Unexpected(`${location} has fewer months for ${station} than we do. Get it anew.`)
  }
  const revisions: string[] = []
  let added = 0
  let replaced = 0
  for (const [index, figure] of fresh.entries()) {
    const place = `${station} ${toMonth(year, index + 1)}`
    const old = published[index] ?? derived[index] ?? null
    if (old !== null && Math.abs(figure - old) > MAX_REVISION) {
      throw new Unexpected(
        `${location} has ${figure} for ${place}, where we have ${old}. ` +
          `Check that the file is for ${year}; if it is, put null for that month in ${PATH}.`,
      )
    }
    if (old === null) added += 1
    else if (old !== published[index]) replaced += 1
    else if (old !== figure) revisions.push(`${place}: ${old} → ${figure}`)
  }
  const twelve = Array.from({ length: 12 }, (_, index) => fresh[index] ?? null)
  const stillDerived = derived.map((month, index) => (index < fresh.length ? null : month))
  setYear(data.published, station, year, twelve)
  setYear(data.derived, station, year, stillDerived)
  const summary = `${station} ${year}: ${added} new, ${replaced} in place of derived months`
  return added + replaced > 0 ? [summary, ...revisions] : revisions
}

export async function updateDegreeDays(options: Options, context: Context): Promise<Update> {
  const data = await readDataFile(context.root, PATH, degreeDaysSchema)
  const years = unfinishedYears(data, yearOf(context.now))
  const changes: string[] = []
  for (const location of options['degree-days'] ?? [context.publishers['degree-days']]) {
    for await (const [file, text] of yearFiles(location, years, context)) {
      for (const [station, months] of readYear(text, file, context.now)) {
        changes.push(...merge(data, station, file, months))
      }
    }
  }
  return { path: PATH, data, changes, warnings: [] }
}
