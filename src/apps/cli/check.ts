import { review } from '../../features/editor/check/review.ts'
import type { Month } from '../../common/month.ts'
import { TariffError, type TariffIssue } from '../../pricing/errors.ts'
import { parseTariff } from '../../pricing/tariff/parse.ts'
import { type Outline, outlineOf } from './outline.ts'
import { readTariffText } from './read-file.ts'
import { billLines, warningText } from './report.ts'
import { printable } from './terminal.ts'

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
  const remarks: string[] = []
  let outline: Outline | undefined
  let verdict = 'OK'
  const at = (path: string): string => [file, outline?.lineOf(path)].filter(Boolean).join(':')
  try {
    const text = await readTariffText(file)
    outline = outlineOf(text)
    faults.push(...outline.repeats)
    const tariff = parseTariff(text)
    const { warnings, notes, ...found } = review(tariff, today)
    faults.push(...found.faults)
    remarks.push(
      ...warnings.map((each) => `${at(each.path)}: warning: ${each.path}: ${warningText(each)}`),
      ...notes.map((each) => `${file}: note: ${warningText(each)}`),
      ...(faults.length > 0
        ? []
        : billLines(tariff, today).map((line) => `${file}: bill: ${line}`)),
    )
    const examples = tariff.examples?.length ?? 0
    verdict += `, ${examples > 0 ? `${count(examples, 'example')} passed` : 'no examples to run'}`
    if (warnings.length > 0) verdict += `, ${count(warnings.length, 'warning')}`
  } catch (error) {
    if (!(error instanceof TariffError)) throw error
    faults.push(...error.issues)
  }

  const sound = faults.length === 0
  const lines = [
    ...faults.map(({ path, message }) => `${at(path)}: fault: ${path || 'The file'} ${message}`),
    ...remarks,
    `${file}: ${sound ? verdict : count(faults.length, 'fault')}`,
  ]
  return { sound, lines: lines.map(printable) }
}
