import { Decimal } from '../../../common/decimal.ts'
import { laterOf, type Month } from '../../../common/month.ts'
import { figure } from '../../../pricing/formula/worked.ts'
import { readInputs } from '../../../pricing/inputs.ts'
import type { Prepared, Section } from '../../../pricing/prepared.ts'
import { NO_ADJUSTMENTS } from '../../../pricing/quote.ts'
import { rowName } from '../../../pricing/row-name.ts'
import { columnsOf, limitOf, rowForOption } from '../../../pricing/table.ts'
import type { ChargeRule, Table } from '../../../pricing/tariff/types.ts'
import { workCharge } from '../../../pricing/work-charge.ts'
import { typeBuildingInputs } from '../../../home/cost/fields.ts'
import { ifPriced } from '../../../home/cost/job.ts'
import { typesFor } from '../type-bills.ts'
import { percentApart, type Warning } from './warning.ts'

/** Ours, as ratios across an edge. Lieto's printed list rises by a third at one, and falls 5 % at another. */
const EDGE = { fall: 0.93, rise: 1.4, riseOfSteps: 8, smooth: 0.005, broken: 0.02, betweenTypes: 5 }
const HAIR = '0.000001'
const MOST_EDGES = 20

/** A line's amount for the largest type building, with one input changed. */
function feeAt(
  prepared: Prepared,
  section: Section,
  charge: ChargeRule,
  by: string,
  month: Month,
): (value: Decimal) => number {
  const { tariff } = prepared
  const type = typesFor(tariff).at(-1)
  const usual = type && ifPriced(() => typeBuildingInputs(tariff, type, month, section))
  return (value) =>
    ifPriced(() => {
      const answers = readInputs(prepared, section, month, { ...usual, [by]: value.toFixed() })
      const setting = { prepared, answers, adjustments: NO_ADJUSTMENTS }
      return workCharge(charge, setting, month, figure(new Decimal(1)))?.worked.value.toNumber()
    }) ?? NaN
}

function* edgeWarnings(
  prepared: Prepared,
  name: string,
  table: Table,
  path: string,
  month: Month,
): Generator<Warning> {
  const { tariff, inputs, values } = prepared
  // A band may go by a rounded or otherwise worked input.
  const by = [...prepared.reach([table.by])].find((each) => inputs.get(each)?.type === 'number')
  const input = inputs.get(by ?? '')
  if (!by || input?.type !== 'number' || (by !== table.by && !values.has(table.by))) return
  for (const section of [tariff, tariff.connection ?? {}] as Section[]) {
    const charge = section.charges?.find((each) => prepared.namesOfCharge(each).has(name))
    if (!charge) continue
    const fee = feeAt(prepared, section, charge, by, month)
    const edges = table.rows
      .slice(0, -1)
      .slice(0, MOST_EDGES)
      .map((row) => {
        const limit = new Decimal(limitOf(row) ?? 0)
        const under = fee(limit.minus(HAIR))
        const over = fee(limit.plus(HAIR))
        return {
          limit,
          under,
          over,
          isSloped: fee(limit.times('1.05')) !== over,
          off: Math.abs(over / under - 1),
        }
      })
    const meetsElsewhere = edges.some(({ off, isSloped }) => isSloped && off < EDGE.smooth)
    for (const [at, { limit, under, over, isSloped, off }] of edges.entries()) {
      const most = isSloped ? EDGE.rise : EDGE.riseOfSteps
      const isOdd =
        over < under * EDGE.fall ||
        over > under * most ||
        (meetsElsewhere && by === table.by && off > EDGE.broken)
      // A row with no price hands the fee over to another formula.
      const isPriced = !Object.values(table.rows[at + 1] ?? {}).includes(null)
      if (!isOdd || !isPriced || !(under > 0)) continue
      const figures = { limit: limit.toFixed(), under: Math.round(under), over: Math.round(over) }
      const units = { unit: input.unit ?? '' }
      yield {
        code: 'edgeJump',
        path: `${path}.rows[${at + 1}]`,
        place: [charge.label],
        figures,
        units,
      }
    }
  }
}

/** A larger meter costs more, but not ten times more than the size before. */
function* sizeWarnings(
  { tariff, inputs }: Prepared,
  name: string,
  table: Table,
  path: string,
): Generator<Warning> {
  const { rows } = table
  const sizes = rows.map(({ is }) => Number(/\d+/.exec(String(is))?.[0]))
  if (inputs.get(table.by)?.type !== 'choice') return
  for (const [at, row] of rows.entries()) {
    if (!((sizes[at] ?? NaN) >= (sizes[at - 1] ?? NaN))) continue
    for (const column of columnsOf(row)) {
      const before = Number(rows[at - 1]?.[column])
      const now = Number(row[column])
      if (!before || !now || (now >= before && now <= before * EDGE.riseOfSteps)) continue
      const place = [
        tariff.prices?.[`${name}.${column}`]?.label,
        rowName(table, row, inputs.get(table.by)),
      ]
      const figures = { change: Math.sign(now - before) * percentApart(before, now) }
      yield { code: 'sizeJump', path: `${path}.rows[${at}].${column}`, place, figures }
    }
  }
}

/** The factors of a house, a terrace and a block are of one size. */
function* typeWarnings({ tables, inputs, labels }: Prepared): Generator<Warning> {
  for (const [name, table] of tables) {
    const input = inputs.get(table.by)
    const homes = input?.type === 'choice' ? input.options.filter(({ building }) => building) : []
    for (const column of table.rows.slice(0, 1).flatMap(columnsOf)) {
      const factors = homes
        .map(({ id }) => Number(rowForOption(table, id)?.[column]))
        .filter(Boolean)
      const price = Math.max(...factors)
      const label = labels.get(`${name}.${column}`)?.label
      if (
        label &&
        !labels.get(`${name}.${column}`)?.unit &&
        price > Math.min(...factors) * EDGE.betweenTypes
      )
        yield { code: 'oddFactor', path: `tables.${name}`, place: [label], figures: { price } }
    }
  }
}

/** Each row of a table of prices against the row before. */
export function* tableWarnings(prepared: Prepared): Generator<Warning> {
  yield* typeWarnings(prepared)
  for (const [index, { from, tables = {} }] of (prepared.tariff.lists ?? []).entries()) {
    const month = laterOf(from, prepared.firstMonth)
    for (const [name, table] of Object.entries(tables)) {
      const path = `lists[${index}].tables.${name}`
      yield* edgeWarnings(prepared, name, table, path, month)
      yield* sizeWarnings(prepared, name, table, path)
    }
  }
}
