import { Decimal } from '../../common/decimal.ts'
import { type EstimateRequest, estimateTotal } from '../../pricing/estimate.ts'
import { prepare } from '../../pricing/prepared.ts'
import { limitOf, rowForNumber } from '../../pricing/table.ts'
import type { NumberInput, Table } from '../../pricing/tariff/types.ts'
import { COLD_YEAR, MILD_YEAR } from '../usage/climate.ts'
import { inWeather } from '../usage/spread.ts'
import type { Priced } from './cost.ts'
import { workOut } from './curves.ts'
import { figureOf } from './fields.ts'
import { ifPriced } from './job.ts'
import { vatBasis, written } from './total.ts'

type Change =
  | { kind: 'less' | 'cold' | 'mild' }
  | { kind: 'lower' | 'limit'; input: NumberInput; from: string; to: string; by: string }

/** `difference` is in euros a year: negative for a saving. */
export type WhatIf = Change & { difference: string }

/** How far over a limit still counts as just over it. */
const NEAR = '0.1'
const NUDGE = '0.000001'

type Rerun = (change: Partial<EstimateRequest>) => Decimal | undefined

/** The highest round value in the band below, if the value is just over that band's limit. */
function justUnder(table: Table, value: Decimal): { limit: Decimal; target: Decimal } | undefined {
  const row = rowForNumber(table, value)
  const before = row && table.rows[table.rows.indexOf(row) - 1]
  const bound = limitOf(before)
  if (bound === undefined) return undefined
  const limit = new Decimal(bound)
  if (value.minus(limit).gt(limit.times(NEAR))) return undefined
  return { limit, target: before?.below ? limit.minus(limit.gte(10) ? '0.1' : '0.01') : limit }
}

function inputChanges(cost: Priced, rerun: Rerun): [Change, Partial<EstimateRequest>][] {
  const prepared = prepare(cost.tariff)
  const tables = [...prepared.tables.keys(), ...prepared.listings.keys()].flatMap((name) =>
    prepared.editions(name).slice(0, 1),
  )
  return cost.fields.flatMap((field) => {
    const { id, input } = field
    const from = figureOf(field)
    const changesLater = cost.request.laterInputs?.some(({ inputs }) => id in inputs)
    if (input.type !== 'number' || !from || changesLater) return []
    const withValue = (value: Decimal): Partial<EstimateRequest> => ({
      inputs: { ...cost.request.inputs, [id]: value.toFixed() },
    })
    const jumpsAt = (limit: Decimal): boolean => {
      const [under, over] = [limit.minus(NUDGE), limit.plus(NUDGE)].map((v) => rerun(withValue(v)))
      return under !== undefined && over !== undefined && over.minus(under).gte(1)
    }
    const targets: ['lower' | 'limit', Decimal | undefined][] = [
      ['lower', input.whatIf && workOut(cost, input.whatIf.value)],
      ...tables
        .filter(({ by }) => by === id)
        .flatMap((table) => justUnder(table, new Decimal(from)) ?? [])
        .filter(({ limit }) => jumpsAt(limit))
        .slice(0, 1)
        .map(({ target }): ['limit', Decimal] => ['limit', target]),
    ]
    return targets.flatMap(([kind, to]): [Change, Partial<EstimateRequest>][] => {
      if (!to) return []
      const by = Decimal.sub(from, to).toFixed()
      return [[{ kind, input, from, to: to.toFixed(), by }, withValue(to)]]
    })
  })
}

function differenceFrom(cost: Priced, withVat: boolean): Rerun {
  return (change) => {
    const other = ifPriced(() => estimateTotal(cost.tariff, { ...cost.request, ...change }))
    return other && Decimal.sub(other[vatBasis(withVat)], cost.estimate[vatBasis(withVat)])
  }
}

function weather({ usage, estimate: bill }: Priced, factor: string): Partial<EstimateRequest> {
  const months = bill.months.map(({ month }) => month)
  return { usage: inWeather(usage.months, months, usage.hotWaterShare, factor) }
}

/** What a year with this many times the normal degree days would add. */
export function inOtherWeather(
  cost: Priced,
  factor: string,
  withVat: boolean,
): Decimal | undefined {
  return differenceFrom(cost, withVat)(weather(cost, factor))
}

/** Changes worth knowing of, each found by running the engine again. */
export function whatIfs(cost: Priced, withVat: boolean): WhatIf[] {
  const { tariff, usage } = cost
  const rerun = differenceFrom(cost, withVat)
  const less = usage.months.map((figure) => Decimal.mul(figure, '0.9').toFixed())
  const changes: [Change, Partial<EstimateRequest>][] = [[{ kind: 'less' }, { usage: less }]]
  if (tariff.service === 'heat') {
    changes.push(
      [{ kind: 'cold' }, weather(cost, COLD_YEAR)],
      [{ kind: 'mild' }, weather(cost, MILD_YEAR)],
    )
  }
  return [...changes, ...inputChanges(cost, rerun)].flatMap(([change, changed]) => {
    const difference = rerun(changed)
    if (!difference || difference.abs().lt('0.5')) return []
    if ('input' in change && difference.isPositive()) return []
    return [{ ...change, difference: written(difference, cost.rough) }]
  })
}
