import type { Month } from '../common/month.ts'
import { TariffError, type TariffIssue } from '../pricing/errors.ts'
import { parseTariff } from '../pricing/tariff/parse.ts'
import { exampleFaults } from './examples.ts'
import { type Outline, outlineOf } from './outline.ts'
import { readTariffText } from './read-file.ts'
import { printable } from './terminal.ts'
import { trialFaults } from './trials.ts'
import { warningsOf } from './warnings.ts'

export interface Verdict {
  sound: boolean
  /** Safe to print. */
  lines: string[]
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

/** Checks one tariff file. Lines start with `file:line:`, which editors and CI logs can link. */
export async function checkFile(file: string, today: Month): Promise<Verdict> {
  const faults: TariffIssue[] = []
  let outline: Outline | undefined
  let warnings: string[] = []
  let examples = 0
  try {
    const text = await readTariffText(file)
    outline = outlineOf(text)
    faults.push(...outline.repeats)
    const tariff = parseTariff(text)
    faults.push(...trialFaults(tariff), ...exampleFaults(tariff))
    warnings = warningsOf(tariff, today)
    examples = tariff.examples?.length ?? 0
  } catch (error) {
    if (!(error instanceof TariffError)) throw error
    faults.push(...error.issues)
  }

  const sound = faults.length === 0
  const passed = examples > 0 ? `${count(examples, 'example')} passed` : 'no examples to run'
  const lines = [
    ...faults.map(({ path, message }) => {
      const line = outline?.lineOf(path)
      return `${file}${line ? `:${line}` : ''}: fault: ${path || 'The file'} ${message}`
    }),
    ...warnings.map((warning) => `${file}: warning: ${warning}`),
    `${file}: ${sound ? `OK, ${passed}` : count(faults.length, 'fault')}`,
  ]
  return { sound, lines: lines.map(printable) }
}
