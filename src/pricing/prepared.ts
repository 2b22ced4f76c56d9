import type { Month } from '../common/month.ts'
import { remember } from '../common/remember.ts'
import { type Formula, namesIn, parseFormula, splitName } from './formula/syntax.ts'
import { isTable, type Listing, listingsByName, type Standing, standingIn } from './price-book.ts'
import type { ChargeRule, Input, Refusal, Table, Tariff } from './tariff/types.ts'
import { FIRST_VAT_MONTH } from './vat.ts'

/** The parts of a tariff that price one kind of call. */
export interface Section {
  charges?: ChargeRule[]
  refusals?: Refusal[]
}

export function formulasOf(fee: ChargeRule): (string | undefined)[] {
  return [fee.when, fee.amount, ...(fee.notices ?? []).map(({ when }) => when)]
}

export function formulasOfInput(input: Input): (string | undefined)[] {
  const { when } = input
  return input.type === 'number' ? [when, input.min, input.max, input.includesVat] : [when]
}

/** A tariff with what is worked out once for all its calls: formulas, listings, dependencies. */
export class Prepared {
  readonly tariff: Tariff
  readonly firstMonth: Month
  // Maps, so that a name such as "constructor" finds nothing.
  readonly inputs: Map<string, Input>
  readonly values: Map<string, string>
  readonly tables: Map<string, Table>
  readonly labels: Map<string, NonNullable<Tariff['labels']>[string]>
  readonly listings: Map<string, Listing[]>
  readonly #formulas = new Map<string, Formula>()
  readonly #standings = new Map<string, Map<Month, Standing | undefined>>()
  readonly #names = new Map<object, Set<string>>()

  constructor(tariff: Tariff) {
    this.tariff = tariff
    this.inputs = new Map(Object.entries(tariff.inputs ?? {}))
    this.values = new Map(Object.entries(tariff.values ?? {}))
    this.tables = new Map(Object.entries(tariff.tables ?? {}))
    this.labels = new Map(Object.entries(tariff.labels ?? {}))
    this.listings = listingsByName(tariff.lists ?? [])
    this.firstMonth =
      tariff.from ?? tariff.lists?.map(({ from }) => from).sort()[0] ?? FIRST_VAT_MONTH
  }

  formula(source: string): Formula {
    return remember(this.#formulas, source, () => parseFormula(source))
  }

  standing(name: string, month: Month): Standing | undefined {
    const byMonth = remember(this.#standings, name, () => new Map<Month, Standing | undefined>())
    return remember(byMonth, month, () => standingIn(this.listings.get(name) ?? [], month))
  }

  /** Every edition of a table: one if it has no date, or one for each list that prints it. */
  editions(name: string): Table[] {
    const undated = this.tables.get(name)
    if (undated) return [undated]
    return (this.listings.get(name) ?? []).map(({ content }) => content).filter(isTable)
  }

  /** The names that formulas depend on, directly or through other names. */
  reach(sources: readonly (string | undefined)[], found = new Set<string>()): Set<string> {
    for (const source of sources) {
      for (const [name] of source ? namesIn(this.formula(source)).map(splitName) : []) {
        if (found.has(name)) continue
        found.add(name)
        const input = this.inputs.get(name)
        const rowPickers = this.editions(name).map(({ by }) => by)
        const behind = input ? formulasOfInput(input) : [this.values.get(name), ...rowPickers]
        this.reach(behind, found)
      }
    }
    return found
  }

  namesOfCharge(fee: ChargeRule): Set<string> {
    return remember(this.#names, fee, () => this.reach(formulasOf(fee)))
  }

  namesOfSection(section: Section): Set<string> {
    return remember(this.#names, section, () =>
      this.reach([
        ...(section.charges ?? []).flatMap(formulasOf),
        ...(section.refusals ?? []).map(({ when }) => when),
      ]),
    )
  }
}

const prepared = new WeakMap<Tariff, Prepared>()

export function prepare(tariff: Tariff): Prepared {
  return remember(prepared, tariff, () => new Prepared(tariff))
}
