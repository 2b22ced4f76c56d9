import { expectKind, Senseless, type Type } from '../formula/types.ts'
import { formulasOf, formulasOfInput, type Prepared, type Section } from '../prepared.ts'
import type { Report } from './check-tables.ts'
import { FormulaChecker } from './formula-checker.ts'
import { LIMITS } from './limits.ts'
import type { Tariff } from './types.ts'

type Place = [path: string, source: string | undefined, kind?: Type['kind']]

export function sectionsOf(tariff: Tariff): [prefix: string, section: Section][] {
  return [
    ['', tariff],
    ['connection.', tariff.connection ?? {}],
    ['additionalConnection.', tariff.additionalConnection ?? {}],
  ]
}

export function* placesIn({ tariff, inputs, values }: Prepared): Generator<Place> {
  for (const [name, source] of values) yield [`values.${name}`, source]
  for (const [id, input] of inputs) {
    yield [`inputs.${id}.when`, input.when, 'condition']
    if (input.type !== 'number') continue
    for (const key of ['min', 'max', 'includesVat'] as const) {
      yield [`inputs.${id}.${key}`, input[key], 'number']
    }
    yield [`inputs.${id}.whatIf.value`, input.whatIf?.value, 'number']
  }
  for (const [prefix, { charges = [], refusals = [] }] of sectionsOf(tariff)) {
    for (const [index, fee] of charges.entries()) {
      const path = `${prefix}charges[${index}]`
      yield [`${path}.when`, fee.when, 'condition']
      yield [`${path}.amount`, fee.amount, 'number']
      for (const [each, { when }] of (fee.notices ?? []).entries()) {
        yield [`${path}.notices[${each}].when`, when, 'condition']
      }
    }
    for (const [index, { when }] of refusals.entries()) {
      yield [`${prefix}refusals[${index}].when`, when, 'condition']
    }
  }
  for (const [index, { show }] of (tariff.curves ?? []).entries()) {
    yield [`curves[${index}].show`, show, 'number']
  }
  for (const [name, { by }] of Object.entries(tariff.tables ?? {})) yield [`tables.${name}.by`, by]
  for (const [index, { tables = {} }] of (tariff.lists ?? []).entries()) {
    for (const [name, { by }] of Object.entries(tables)) {
      yield [`lists[${index}].tables.${name}.by`, by]
    }
  }
}

/** `usage` is one month's, and an input is checked before those that follow it are known. */
function checkOrder(prepared: Prepared, report: Report): void {
  const { tariff, inputs } = prepared
  const later = new Set(['usage', ...inputs.keys()])
  for (const [id, input] of inputs) {
    const early = [...prepared.reach(formulasOfInput(input))].find((name) => later.has(name))
    if (early) report(`inputs.${id}`, `depends on "${early}". Use only the inputs above it.`)
    later.delete(id)
  }
  const mend = 'Only a charge with "per": "month" can; for a year’s use, add an input.'
  for (const [prefix, { charges = [], refusals = [] }] of sectionsOf(tariff)) {
    charges.forEach((fee, index) => {
      const monthly = 'per' in fee && fee.per === 'month'
      if (!monthly && prepared.reach(formulasOf(fee)).has('usage')) {
        report(`${prefix}charges[${index}]`, `uses "usage". ${mend}`)
      }
    })
    if (prepared.reach(refusals.map(({ when }) => when)).has('usage')) {
      report(`${prefix}refusals`, `use "usage". ${mend}`)
    }
  }
}

export function checkFormulas(prepared: Prepared, report: Report): void {
  const checker = new FormulaChecker(prepared)
  const reported = new Set<string>()
  let steps = 0
  for (const [path, source, kind] of placesIn(prepared)) {
    try {
      if (source === undefined) continue
      const finding = checker.examine(source)
      steps += finding.steps
      if (kind) expectKind(finding.type, kind, 'as its result')
    } catch (error) {
      if (!(error instanceof Senseless)) throw error
      // A faulty value is named once, not again at each formula that uses it.
      if (!error.inherited || !reported.has(error.message)) report(path, error.message)
      reported.add(error.message)
    }
  }
  if (steps > LIMITS.fileSteps) {
    report(
      '',
      `takes over ${LIMITS.fileSteps} steps in all its formulas. Use fewer or simpler ones.`,
    )
  } else if (reported.size === 0) checkOrder(prepared, report)
}
