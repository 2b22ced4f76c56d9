import { Decimal } from '../common/decimal.ts'
import { calendarMonth, type Month, yearOf } from '../common/month.ts'
import { formulaFault } from './errors.ts'
import { evaluate, type Names, Unworkable, type Value } from './formula/evaluate.ts'
import { splitName } from './formula/syntax.ts'
import { figure, total, type Worked } from './formula/worked.ts'
import { settle } from './money.ts'
import type { Prepared } from './prepared.ts'
import type { Standing } from './price-book.ts'
import { type Adjustments, type Printed, quoteAsFigure, quoteFor } from './quote.ts'
import type { Quote } from './results.ts'
import { rowId, rowName } from './row-name.ts'
import { marginalSteps, rowForNumber, rowForOption } from './table.ts'
import type { Input, Row, Table, Text } from './tariff/types.ts'
import { USAGE_UNITS } from './units.ts'
import { vatRate } from './vat.ts'

export type InputValue = string | boolean | readonly string[]

export interface InputValues {
  values: ReadonlyMap<string, InputValue>
  /** The inputs that the caller gave, as against those left to their defaults. */
  given: ReadonlySet<string>
}

export interface Setting {
  prepared: Prepared
  answers: InputValues
  previous?: InputValues
  adjustments: Adjustments
}

/** Gives the names in a tariff's formulas their values in one month, and notes each price read. */
export class Scope implements Names {
  readonly quotes: Quote[]
  readonly #setting: Setting
  readonly #month: Month
  readonly #usage: Worked | undefined

  constructor(setting: Setting, month: Month, usage?: Worked, quotes: Quote[] = []) {
    this.#setting = setting
    this.#month = month
    this.#usage = usage
    this.quotes = quotes
  }

  work(source: string): Value {
    try {
      return this.#evaluate(source)
    } catch (error) {
      throw error instanceof Unworkable ? formulaFault(source, error.message) : error
    }
  }

  number(source: string): Worked {
    return this.work(source) as Worked
  }

  holds(condition: string | undefined): boolean {
    return condition === undefined || this.work(condition) === true
  }

  given(input: string): boolean {
    return this.#setting.answers.given.has(input)
  }

  previous(): Scope {
    const { previous = this.#setting.answers } = this.#setting
    return new Scope({ ...this.#setting, answers: previous }, this.#month, this.#usage, this.quotes)
  }

  read(name: string): Value {
    const { inputs, values } = this.#setting.prepared
    if (name === 'usage' && this.#usage) return this.#usage
    if (name === 'month') return figure(new Decimal(calendarMonth(this.#month)))
    if (name === 'year') return figure(new Decimal(yearOf(this.#month)))
    if (name === 'vatRate') return figure(new Decimal(vatRate(this.#month)))
    const input = inputs.get(name)
    if (input) return this.#input(name, input)
    const formula = values.get(name)
    if (formula) return this.#labelled(name, this.#evaluate(formula))
    return name.includes('.') ? this.#labelled(name, this.#lookUp(name)) : this.#price(name)
  }

  steps(name: string): Worked {
    const table = this.#table(name)
    const { value } = this.read(table.by) as Worked
    const unit = this.#unitOf(table.by)
    return marginalSteps(table, settle(value), unit, (row) => this.#cell(name, table, row))
  }

  #evaluate(source: string): Value {
    return evaluate(this.#setting.prepared.formula(source), this)
  }

  #unitOf(name: string): string | undefined {
    const { inputs, labels, tariff } = this.#setting.prepared
    const input = inputs.get(name)
    if (name === 'usage') return USAGE_UNITS[tariff.service]
    return input?.type === 'number' ? input.unit : labels.get(name)?.unit
  }

  #input(name: string, input: Input): Value {
    const value = this.#setting.answers.values.get(name)
    if (value === undefined) throw new Unworkable(`reads "${name}" where it does not apply.`)
    if (input.type !== 'number') return value
    const { label, unit = '' } = input
    const price = value as string
    if (!input.includesVat) return figure(new Decimal(price), { value: price, label, unit })
    const includesVat = this.number(input.includesVat).value.toFixed()
    return this.#quoted({ key: name, label, unit, price, includesVat, status: 'own' })
  }

  /** A labelled figure stands in a sum as one term. Money stays written out, to show its prices. */
  #labelled(name: string, value: Value): Value {
    const naming = this.#setting.prepared.labels.get(name)
    if (!naming || typeof value !== 'object' || !('sum' in value) || value.basis) return value
    const [only] = value.sum
    const working =
      value.sum.length > 1 ? { sum: value.sum } : { value: (only as { value: string }).value }
    return figure(value.value, { ...naming, ...working })
  }

  #standing(name: string): Standing {
    const standing = this.#setting.prepared.standing(name, this.#month)
    if (!standing) throw new Unworkable(`has no "${name}" for ${this.#month}.`)
    return standing
  }

  #table(column: string): Table {
    const [name] = splitName(column)
    return this.#setting.prepared.tables.get(name) ?? (this.#standing(name).content as Table)
  }

  /** A set or a list picks several rows, and their cells are added up. */
  #lookUp(name: string): Worked {
    const table = this.#table(name)
    const key = this.read(table.by) as Exclude<Value, boolean>
    const rows =
      typeof key === 'object' && 'value' in key
        ? [rowForNumber(table, settle(key.value))]
        : [key].flat().map((option) => rowForOption(table, option))
    return total(rows.map((row) => this.#cell(name, table, row)))
  }

  #cell(name: string, table: Table, row: Row | undefined): Worked {
    const { prepared } = this.#setting
    const [tableName, column = ''] = splitName(name)
    const price = row?.[column]
    if (!row || typeof price !== 'string') {
      throw new Unworkable(`finds no "${name}" for these inputs.`)
    }
    if (prepared.tables.has(tableName)) return figure(new Decimal(price), { value: price })
    const rowText = rowName(table, row, prepared.inputs.get(table.by), this.#unitOf(table.by))
    return this.#listed(name, this.#standing(tableName), `${name}:${rowId(row)}`, price, rowText)
  }

  #price(name: string): Worked {
    const standing = this.#standing(name)
    const key = standing.months ? `${name}:${standing.months.join('-')}` : name
    return this.#listed(name, standing, key, standing.price as string)
  }

  #listed(name: string, standing: Standing, key: string, price: string, row?: Text): Worked {
    const { prepared, adjustments } = this.#setting
    const { label, unit } = prepared.tariff.prices?.[name] as Pick<Printed, 'label' | 'unit'>
    return this.#quoted(
      quoteFor({ key, label, unit, price, row }, standing, this.#month, adjustments),
    )
  }

  #quoted(quote: Quote): Worked {
    if (!this.quotes.some(({ key }) => key === quote.key)) this.quotes.push(quote)
    return quoteAsFigure(quote)
  }
}
