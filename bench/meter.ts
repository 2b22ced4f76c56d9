import { execFileSync } from 'node:child_process'
import { closeSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { utils, write } from '@e965/xlsx'
import Papa from 'papaparse'
import { readMeterFile } from '../src/meter/index.ts'
import { median, type Row } from './figures.ts'

const HOURS = 3 * 365 * 24
const LARGE_ROWS = 1_150_000
/** Garbage is collected late, so a lone run would pay for the other job's and not for its own. */
const RUNS_A_TURN = 5
/** Ten times, with room for the noise of a shared machine and of the garbage collector. */
const MAX_GROWTH = 12

const finnishTime = new Intl.DateTimeFormat('sv-SE', {
  timeZone: 'Europe/Helsinki',
  dateStyle: 'short',
  timeStyle: 'short',
})

/** Local times as a Finnish spreadsheet writes them, clock changes included. */
function meterCsv(rows: number, minutes = 60): string {
  const lines = ['Aika;Energia (kWh);Paluulämpötila (°C)']
  const start = Date.UTC(1999, 11, 31, 22)
  for (let hour = 0; hour < rows; hour++) {
    const [year, month, day, time] = finnishTime
      .format(start + hour * minutes * 60_000)
      .split(/[- ]/)
    const energy = `${20 + ((hour * 37) % 61)},${(hour * 13) % 100}`
    lines.push(`${Number(day)}.${Number(month)}.${year} ${time};${energy};${38 + (hour % 9)},5`)
  }
  return lines.join('\r\n')
}

/** The jobs take turns, so that a busy moment of the machine slows them alike. */
async function medianTimes(jobs: (() => unknown)[], rounds: number): Promise<number[]> {
  const times = jobs.map((): number[] => [])
  for (let round = 0; round < rounds; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = performance.now()
      for (let run = 0; run < RUNS_A_TURN; run++) await job()
      times[index]!.push((performance.now() - start) / RUNS_A_TURN)
    }
  }
  return times.map((each) => median(each))
}

/** A process of its own for each file, since a process knows only its highest use so far. */
const PROBE = `
  import { readFileSync } from 'node:fs'
  import { readMeterFile } from 'taksa/meter'
  await readMeterFile('Month;MWh\\n2025-01;1')
  const [before, start] = [process.memoryUsage().rss, performance.now()]
  const outcome = await readMeterFile(readFileSync(0)).then(() => 'read', (error) => error.code)
  const megabytes = (process.resourceUsage().maxRSS * 1024 - before) / 1e6
  console.log(JSON.stringify({ outcome, megabytes, milliseconds: performance.now() - start }))`

function probe(
  content: string | Uint8Array,
  expected = 'read',
): Record<'megabytes' | 'milliseconds', number> {
  const path = join(tmpdir(), 'taksa-bench-meter')
  writeFileSync(path, content)
  const input = openSync(path, 'r')
  rmSync(path)
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', PROBE], {
    stdio: [input],
  })
  closeSync(input)
  const { outcome, ...measured } = JSON.parse(String(printed))
  if (outcome !== expected) throw new Error(`A file gave ${outcome}, not ${expected}.`)
  return measured
}

function large(what: string, text: string, expected?: string): Row {
  const size = Buffer.byteLength(text) / 1e6
  const { megabytes, milliseconds } = probe(text, expected)
  return {
    what: `Peak memory for ${size.toFixed(0)} MB of ${what}`,
    result: `${(megabytes / size).toFixed(1)}× its size, in ${milliseconds.toFixed(0)} ms`,
    target: 'under 10×',
    met: megabytes / size < 10,
  }
}

function workbookRow(what: string, bytes: Uint8Array): Row {
  const { milliseconds } = probe(bytes)
  return { what, result: `${milliseconds.toFixed(0)} ms`, target: '', met: true }
}

function workbookOf(csv: string): Uint8Array {
  const sheet = utils.aoa_to_sheet(csv.split('\r\n').map((line) => line.split(';')))
  return write(utils.book_new(sheet), { type: 'buffer', compression: true })
}

/** How long a page would go without news of a long read. */
async function longestSilence(text: string): Promise<Row> {
  let last = performance.now()
  let longest = 0
  const onProgress = (): void => {
    longest = Math.max(longest, performance.now() - last)
    last = performance.now()
  }
  await readMeterFile(text, { onProgress })
  const what = 'Longest wait for a report of progress in the quoted file'
  return { what, result: `${longest.toFixed(0)} ms`, target: 'under 1 s', met: longest < 1000 }
}

function growth(what: string, unit: string, small: number, large: number): Row {
  return {
    what: `Ten times the rows: ${what}`,
    result: `${(large / small).toFixed(1)}× (${small.toFixed(1)} to ${large.toFixed(1)} ${unit})`,
    target: `about 10×, at most ${MAX_GROWTH}×`,
    met: large / small <= MAX_GROWTH,
  }
}

export async function benchMeter(): Promise<Row[]> {
  const bytes = new TextEncoder().encode(meterCsv(HOURS))
  const text = new TextDecoder().decode(bytes)
  const jobs = [() => Papa.parse(text, { delimiter: ';' }), () => readMeterFile(bytes)]
  await medianTimes(jobs, 1)
  const [split = NaN, read = NaN] = await medianTimes(jobs, 11)
  const tenfold = new TextEncoder().encode(meterCsv(10 * HOURS))
  const [readTenfold = NaN] = await medianTimes([() => readMeterFile(tenfold)], 3)
  const plain = meterCsv(LARGE_ROWS, 15)
  const quoted = plain.replace(/[^;\r\n]+/g, '"$&"')
  return [
    {
      what: 'Three years of hourly CSV, against Papa Parse splitting it',
      result: `${(read / split).toFixed(1)}× (${read.toFixed(1)} ms against ${split.toFixed(1)} ms)`,
      target: 'at most 3×',
      met: read / split <= 3,
    },
    growth('time', 'ms', read, readTenfold),
    growth('memory', 'MB', probe(bytes).megabytes, probe(tenfold).megabytes),
    large('quarter hours', plain),
    large('the same, quoted', quoted),
    large('quoted text with no dates, refused', quoted.replace(/[.:]/g, 'x'), 'noDates'),
    await longestSilence(quoted),
    workbookRow('A workbook of three years of hours', workbookOf(text)),
    workbookRow(
      'A workbook with empty formatted rows',
      readFileSync('test/meter/hard/empty-foot-heat.xlsx'),
    ),
  ]
}
