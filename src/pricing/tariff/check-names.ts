import { splitName } from '../formula/syntax.ts'
import { checkNumber, checkOption } from '../input-checks.ts'
import type { Prepared } from '../prepared.ts'
import { sectionsOf } from './check-formulas.ts'
import type { Report } from './check-tables.ts'
import { BUILT_IN_NAMES } from './formula-checker.ts'
import { LIMITS } from './limits.ts'
import type { Input } from './types.ts'

/** These also name a field of a request, or something that every JavaScript object has. */
const RESERVED = [
  ...BUILT_IN_NAMES,
  'from',
  'previous',
  'prototype',
  'true',
  'false',
  'null',
  'this',
]

function checkUnique(ids: string[], path: string, report: Report): void {
  ids.forEach((id, index) => {
    if (ids.indexOf(id) < index) report(`${path}[${index}].id`, `repeats "${id}". Change one.`)
  })
}

function checkInput(input: Input, path: string, { inputs }: Prepared, report: Report): void {
  if (input.type !== 'number') {
    if (input.default !== undefined && checkOption(input.default, input).fault) {
      report(`${path}.default`, 'is not among the options. Use the id of one.')
    }
    const ids = 'options' in input ? input.options.map(({ id }) => id) : []
    checkUnique(ids, `${path}.options`, report)
    return
  }
  if (input.perInput && inputs.get(input.perInput)?.type !== 'choice') {
    report(`${path}.perInput`, 'names no choice. Name one whose options are "month" and "year".')
  }
  const plain = [input.min, input.max].every((bound) => /^-?\d+(\.\d+)?$/.test(bound))
  if (plain && Number(input.min) > Number(input.max))
    report(`${path}.min`, 'is over "max". Swap them.')
  for (const key of ['default', 'example'] as const) {
    if (plain && input[key] && checkNumber(input[key], input).fault) {
      report(`${path}.${key}`, `is outside ${input.min} to ${input.max}. Change it or the bounds.`)
    }
  }
  if (input.rangeIfUnknown && !input.default) {
    report(`${path}.default`, 'is missing. With "rangeIfUnknown", give the value to work with.')
  } else if (!(input.default ?? input.example ?? input.suggest ?? input.includesVat)) {
    report(path, 'gives the form nothing to open with. Add "example", "default" or "suggest".')
  }
}

export function checkNames(prepared: Prepared, report: Report): void {
  const { tariff, inputs } = prepared
  const owners = new Map<string, string>()
  for (const group of ['inputs', 'prices', 'tables', 'values'] as const) {
    const names = Object.keys(tariff[group] ?? {})
    if (names.length > LIMITS.rows) report(group, `has over ${LIMITS.rows} entries. Use fewer.`)
    for (const name of names) {
      const [head] = splitName(name)
      const owner = owners.get(head) ?? group
      if (RESERVED.includes(head) || head in Object.prototype) {
        report(`${group}.${name}`, 'has a reserved name. Choose another.')
      } else if (owner !== group) {
        report(`${group}.${name}`, `has a name that "${owner}" has too. Rename one of them.`)
      }
      owners.set(head, owner)
    }
  }
  for (const name of prepared.labels.keys()) {
    if (!prepared.values.has(name) && !prepared.tables.has(splitName(name)[0])) {
      report(`labels.${name}`, 'names no value and no column of "tables". Check its spelling.')
    }
  }
  for (const [id, input] of inputs) checkInput(input, `inputs.${id}`, prepared, report)

  for (const [prefix, { charges = [], refusals = [] }] of sectionsOf(tariff)) {
    const ids = charges.map(({ id }) => id)
    checkUnique(ids, `${prefix}charges`, report)
    refusals.forEach(({ field }, index) => {
      if (!inputs.has(field)) report(`${prefix}refusals[${index}].field`, 'must name an input.')
    })
  }
  tariff.curves?.forEach(({ input }, index) => {
    if (inputs.get(input)?.type !== 'number') {
      report(`curves[${index}].input`, 'must name an input of the type "number".')
    }
  })
  tariff.examples?.forEach(({ expected }, index) => {
    if (Object.keys(expected).length === 0) {
      report(`examples[${index}].expected`, 'is empty. Give "net", "gross" or "monthlyGross".')
    }
  })
  if (!tariff.charges && !tariff.connection) {
    report('charges', 'is missing. Add "charges", a "connection", or both.')
  }
  if (tariff.additionalConnection && !tariff.connection) {
    report('connection', 'is missing. Add it, or remove "additionalConnection".')
  }
}
