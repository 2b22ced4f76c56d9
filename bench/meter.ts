import Papa from 'papaparse'
import { readMeterFile } from '../src/meter/index.ts'
import { median, type Row } from './figures.ts'

const HOURS = 3 * 365 * 24
const WARM_UP = 5
/** Ten times, with room for the noise of a shared machine and of the garbage collector. */
const MAX_GROWTH = 12

const finnishTime = new Intl.DateTimeFormat('sv-SE', {
  timeZone: 'Europe/Helsinki',
  dateStyle: 'short',
  timeStyle: 'short',
})

/** Local times as a Finnish spreadsheet writes them, clock changes included. */
function hourlyCsv(hours: number): string {
  const lines = ['Aika;Energia (kWh);Paluulämpötila (°C)']
  const start = Date.UTC(1999, 11, 31, 22)
  for (let hour = 0; hour < hours; hour++) {
    const [year, month, day, time] = finnishTime.format(start + hour * 3_600_000).split(/[- ]/)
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
      await job()
      times[index]!.push(performance.now() - start)
    }
  }
  return times.map((each) => median(each))
}

/** The most that is alive at any report of progress, in MB. */
async function peakMemory(bytes: Uint8Array): Promise<number> {
  const alive = (): number => {
    if (!globalThis.gc) throw new Error('Run the benchmark with node --expose-gc.')
    globalThis.gc()
    const { heapUsed, external } = process.memoryUsage()
    return heapUsed + external
  }
  // The engine keeps the last text that a regular expression saw, which may be the previous file.
  await readMeterFile('Month;MWh\n2025-01;1')
  alive()
  const before = alive()
  let peak = 0
  await readMeterFile(bytes, { onProgress: () => (peak = Math.max(peak, alive() - before)) })
  return peak / 1e6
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
  const bytes = new TextEncoder().encode(hourlyCsv(HOURS))
  const text = new TextDecoder().decode(bytes)
  const jobs = [() => Papa.parse(text, { delimiter: ';' }), () => readMeterFile(bytes)]
  await medianTimes(jobs, WARM_UP)
  const [split = NaN, read = NaN] = await medianTimes(jobs, 21)
  const tenfold = new TextEncoder().encode(hourlyCsv(10 * HOURS))
  const [readTenfold = NaN] = await medianTimes([() => readMeterFile(tenfold)], 5)
  return [
    {
      what: 'Three years of hourly CSV, against Papa Parse splitting it',
      result: `${(read / split).toFixed(1)}× (${read.toFixed(1)} ms against ${split.toFixed(1)} ms)`,
      target: 'at most 3×',
      met: read / split <= 3,
    },
    growth('time', 'ms', read, readTenfold),
    growth('memory', 'MB', await peakMemory(bytes), await peakMemory(tenfold)),
  ]
}
