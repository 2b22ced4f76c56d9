import { addMonths, type Month } from '../../../common/month.ts'
import { type Formula, parseFormula, splitName } from '../../../pricing/formula/syntax.ts'
import { prepare } from '../../../pricing/prepared.ts'
import { columnsOf } from '../../../pricing/table.ts'
import { sectionsOf } from '../../../pricing/tariff/check-formulas.ts'
import { parseTariff } from '../../../pricing/tariff/parse.ts'
import type { Charge, ChargeRule, Tariff, Text } from '../../../pricing/tariff/types.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { ifPriced } from '../../../home/cost/job.ts'
import { productsOf } from '../check/terms.ts'

const TITLE = { fi: 'Aiempi hinnasto', sv: 'Tidigare prislista', en: 'The earlier price list' }

function write(formula: Formula): string {
  if (formula.kind !== 'apply')
    return formula.kind === 'number'
      ? formula.text
      : formula.kind === 'name'
        ? formula.name
        : `'${formula.id}'`
  const { operator } = formula
  const [first, second, third] = formula.operands.map(write)
  if (operator === '?:') return `(${first} ? ${second} : ${third})`
  if (operator === 'negate' || operator === '!') return `(${operator === '!' ? '!' : '-'}${first})`
  return /^\w/.test(operator)
    ? `${operator}(${formula.operands.map(write).join(', ')})`
    : `(${first} ${operator} ${second})`
}

/** Takes the euros out of one line's formula. */
function hoister(
  file: Tariff,
  original: Tariff,
  label: Text,
  prices: Record<string, string>,
  moved: Set<string>,
): (formula: Formula, unit: string) => Formula {
  const prepared = prepare(original)
  const isPrice = (name: string): boolean => {
    const input = prepared.inputs.get(name)
    const { unit = 'factor' } = original.prices?.[name] ?? {}
    return unit !== 'factor' || (input?.type === 'number' && input.includesVat !== undefined)
  }
  const isColumn = (name: string): boolean => prepared.tables.has(splitName(name)[0])
  const has = (formula: Formula, test: (name: string) => boolean): boolean =>
    productsOf(formula, prepared).some(({ names }) => names.some(test))
  /** Of two factors, the euros are in a table or a sum rather than in a lone number. */
  function rank(formula: Formula): number {
    const products = productsOf(formula, prepared)
    const numbers = products.filter((each) => each.numbers.length > 0)
    if (numbers.length === 0 && !has(formula, isColumn)) return 0
    const isOffset =
      formula.kind === 'apply' &&
      ['-', 'max', 'min'].includes(formula.operator) &&
      numbers.length < products.length
    return isOffset && !has(formula, isColumn)
      ? 1
      : products.length > 1 || has(formula, isColumn)
        ? 3
        : 2
  }
  /** The unit of a price that is multiplied by `by`. */
  function perOneOf(unit: string, by: Formula): string {
    if (has(by, (name) => name === 'usage'))
      return unit.replace('/month', '').replace('€', `€/${USAGE_UNITS[original.service]}`)
    const input = productsOf(by, prepared)
      .flatMap(({ names }) => names)
      .map((name) => prepared.inputs.get(name))
      .find(Boolean)
    const own = input?.type === 'number' ? input.unit : undefined
    return own ? unit.replace('€', `€/${own.includes('/') ? `(${own})` : own}`) : unit
  }

  return function hoist(formula, unit): Formula {
    if (formula.kind === 'option' || (formula.kind === 'number' && formula.value.isZero()))
      return formula
    if (formula.kind === 'number') {
      const name = `writtenPrice${Object.keys(prices).length + 1}`
      prices[name] = formula.text
      file.prices = { ...file.prices, [name]: { label, unit } }
      return { kind: 'name', name }
    }
    if (formula.kind === 'name') {
      const { name } = formula
      const value = file.values?.[name]
      if (value && !moved.has(name))
        file.values = { ...file.values, [name]: write(hoist(parseFormula(value), unit)) }
      if (isColumn(name))
        file.prices = {
          ...file.prices,
          [name]: { label: original.labels?.[name]?.label ?? label, unit },
        }
      moved.add(name)
      return formula
    }
    const { operator, operands } = formula
    const [left, right] = operands as [Formula, Formula]
    const only = (at: number, own = unit): Formula => ({
      ...formula,
      operands: operands.with(at, hoist(operands[at] as Formula, own)),
    })
    if (operator === '*') {
      const [one, other] = [left, right].map((each) => (has(each, isPrice) ? 4 : rank(each))) as [
        number,
        number,
      ]
      return one > other ? only(0, perOneOf(unit, right)) : only(1, perOneOf(unit, left))
    }
    if (operator === '/' || operator.startsWith('round')) return only(0)
    return {
      ...formula,
      operands: operands.map((each, at) =>
        operator === '?:' && at === 0 ? each : hoist(each, unit),
      ),
    }
  }
}

/**
 * A file may have its euros as bare numbers in formulas, or in tables that have no date. Gives the
 * same tariff with those as a list that ends before `from`, so that new prices can follow them.
 */
export function withDatedPrices(tariff: Tariff, from: Month): Tariff {
  const file = structuredClone(tariff)
  const prices = {} as Record<string, string>
  const moved = new Set<string>()
  const count = (): number => Object.keys(file.prices ?? {}).length
  // A bill of the user's own prices, or an additional fee, has none of its own to change.
  for (const [, { charges = [] }] of sectionsOf(file).slice(0, 2)) {
    for (const charge of charges as (ChargeRule & Partial<Charge>)[]) {
      const before = count()
      const hoist = hoister(file, tariff, charge.label, prices, moved)
      const amount = write(hoist(parseFormula(charge.amount), charge.per ? `€/${charge.per}` : '€'))
      if (count() > before) charge.amount = amount
    }
  }
  if (count() === Object.keys(tariff.prices ?? {}).length) return tariff
  file.values &&= Object.fromEntries(
    Object.entries(file.values).map(([name, value]) => [
      name,
      value.includes('writtenPrice') ? value : (tariff.values?.[name] ?? value),
    ]),
  )

  const isDated = (name: string): boolean =>
    Object.keys(file.prices ?? {}).some((each) => each.startsWith(`${name}.`))
  const tables = Object.entries(tariff.tables ?? {})
  for (const [name, { rows }] of tables.filter(([each]) => isDated(each))) {
    for (const column of rows
      .slice(0, 1)
      .flatMap(columnsOf)
      .map((each) => `${name}.${each}`)) {
      const label = tariff.labels?.[column]?.label ?? { fi: column, en: column }
      file.prices = { [column]: { label, unit: 'factor' }, ...file.prices }
    }
  }
  file.labels &&= Object.fromEntries(
    Object.entries(file.labels).filter(([name]) => !file.prices?.[name]),
  )
  file.tables = Object.fromEntries(tables.filter(([name]) => !isDated(name)))
  const { firstMonth } = prepare(tariff)
  const to = from > firstMonth ? addMonths(from, -1) : undefined
  const dated = Object.fromEntries(tables.filter(([name]) => isDated(name)))
  file.lists = [
    { from: firstMonth, to, source: { title: TITLE }, includesVat: '0', prices, tables: dated },
    ...(file.lists ?? []),
  ]
  return ifPriced(() => parseTariff(file)) ?? tariff
}
