import { readFileSync } from 'node:fs'
import { afterEach, expect, it, vi } from 'vitest'
import { type MeterOptions, readMeterFile } from '../../src/meter/index.ts'
import cases from './hard/expected.json'
import { failure } from './helpers.ts'

/** What the owner of each ambiguous file answers. The others must be read with no question. */
const ANSWERS: Record<string, MeterOptions> = {
  'still-readings-cottage.csv': { kind: 'readings' },
  'dropouts-history.csv': { kind: 'readings' },
  'restart-daily.csv': { kind: 'restarting' },
  'rising-total-log.csv': { kind: 'readings' },
  'hot-cold-columns.csv': { valueColumn: [1, 2] },
}

/** SheetJS prints this for a sound ods file's conditional formats, and has no option against it. */
const ODS_REMARK = /^ODS number format may be incorrect/

afterEach(() => void vi.restoreAllMocks())

it.each(cases)('$file', async ({ file, options, unit, months, complete = [] }) => {
  const bytes = readFileSync(new URL(`hard/${file}`, import.meta.url))
  const printed = (['log', 'warn', 'error'] as const).map((level) =>
    vi.spyOn(console, level).mockImplementation(() => undefined),
  )
  for (const [option, value] of Object.entries(ANSWERS[file] ?? {})) {
    const { question } = await failure(bytes, options as MeterOptions)
    expect(question?.option).toBe(option)
    expect(question?.choices.map((choice) => choice.value)).toContainEqual(value)
  }
  const data = await readMeterFile(bytes, { ...(options as MeterOptions), ...ANSWERS[file] })
  expect(data.unit).toBe(unit)
  const found = Object.fromEntries(data.months.map(({ month, usage }) => [month, Number(usage)]))
  for (const [month, usage] of Object.entries(months))
    expect(found[month], month).toBeCloseTo(Number(usage), 2.7)
  const whole = data.months.filter((each) => each.complete).map(({ month }) => month)
  expect(Object.keys(months)).toEqual(expect.arrayContaining(whole))
  expect(whole).toEqual(expect.arrayContaining(complete))
  const lines = printed.flatMap((spy) => spy.mock.calls.map(String))
  expect(lines.filter((line) => !ODS_REMARK.test(line))).toEqual([])
})
