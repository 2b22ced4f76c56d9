import { Decimal, sum, ZERO } from '../../common/decimal.ts'
import type { Month } from '../../common/month.ts'
import { remember } from '../../common/remember.ts'
import { prepare } from '../../pricing/prepared.ts'
import { isOwn } from '../../pricing/quote.ts'
import { leastSure, type Line, type Status } from '../../pricing/results.ts'
import type { Charge, Text } from '../../pricing/tariff/types.ts'
import { isFixed, possibleCharges } from '../../pricing/work-line.ts'
import type { Priced } from './cost.ts'
import { isRough, vatBasis, written } from './total.ts'
import { lineSpread } from './uncertainty.ts'

export interface LedgerAmount {
  amount: string
  status: Status
  /** Before any rounding to the euro, which would make level months look uneven in a chart. */
  exact?: string
}

export interface LedgerCharge extends LedgerAmount {
  id: string
  label: Text
  cost: Priced
  /** One for each month; unset where the charge is not on that month's bill. */
  lines: (Line | undefined)[]
  cells: LedgerAmount[]
}

/**
 * The charges by month. In cents all of it adds up. In whole euros the charges add up to the total,
 * but each month is rounded by itself, so that equal months look equal.
 */
export interface Ledger extends LedgerAmount {
  rough: boolean
  months: (LedgerAmount & { month: Month })[]
  charges: LedgerCharge[]
  /** The period's whole use, for each cost. */
  usage: string[]
  net: string
  vat: string
  gross: string
}

/** Rounds the running total, not each amount, so that the rounded amounts add up. */
export function roundInTurn(amounts: readonly string[], rough: boolean): string[] {
  let exact = ZERO
  let shown = ZERO
  return amounts.map((amount) => {
    exact = exact.plus(amount)
    const step = Decimal.sub(written(exact, rough), shown)
    shown = shown.plus(step)
    return written(step, rough)
  })
}

function addCells(cells: readonly LedgerAmount[], rough: boolean): LedgerAmount {
  const exact = sum(cells.map((cell) => cell.exact ?? cell.amount))
  return { amount: written(exact, rough), exact: exact.toFixed(), status: leastSure(cells) }
}

function isKnownFee(charge: Charge, lines: LedgerCharge['lines'], cost: Priced): boolean {
  const prepared = prepare(cost.tariff)
  const restsOnGuess = cost.fields.some(
    ({ id, bounds, standIn }) =>
      (bounds ?? (standIn && cost.usage.guess)) && prepared.namesOfCharge(charge).has(id),
  )
  const isPriceSure = lines.every((line) => !line || lineSpread(line).over === 0)
  const isGivenWhole = lines.every(
    (line) => !line || (line.sum.length === 1 && line.prices.every(isOwn)),
  )
  return (
    isFixed(charge, prepared) && isPriceSure && (isGivenWhole || (!restsOnGuess && !cost.isShare))
  )
}

export function chargeLabel({ tariff, isShare }: Priced, charge: Charge): Text {
  if (!isShare || !isFixed(charge, prepare(tariff))) return charge.label
  const { fi, sv, en } = charge.label
  return {
    fi: `${fi}, asunnon osuus`,
    sv: sv && `${sv}, lägenhetens andel`,
    en: `${en}, the flat’s share`,
  }
}

function chargesOf(cost: Priced, withVat: boolean, rough: boolean): LedgerCharge[] {
  return possibleCharges(cost.tariff).flatMap((charge): LedgerCharge[] => {
    const { id } = charge
    const lines = cost.estimate.months.map((bill) => bill.lines.find((line) => line.id === id))
    if (!lines.some(Boolean)) return []
    // A fixed fee that is certain is shown as the bill prints it.
    const isSure = !rough || isKnownFee(charge, lines, cost)
    const cells = lines.map((line) => {
      const exact = line?.[vatBasis(withVat)] ?? '0'
      const amount = written(new Decimal(exact), !isSure)
      return { amount, exact, status: line?.status ?? 'confirmed' }
    })
    return [{ id, label: chargeLabel(cost, charge), cost, lines, cells, ...addCells(cells, rough) }]
  })
}

/** The bill and the chart both ask, and a key changes only one of water and heat. */
const known = new WeakMap<Priced, Map<string, LedgerCharge[]>>()

export function ledgerOf(costs: readonly Priced[], withVat: boolean): Ledger {
  const rough = isRough(costs)
  const charges = costs.flatMap((cost) =>
    remember(
      remember(known, cost, () => new Map<string, LedgerCharge[]>()),
      `${withVat} ${rough}`,
      () => chargesOf(cost, withVat, rough),
    ),
  )
  const whole = (amount: 'net' | 'gross'): Decimal =>
    sum(charges.map(({ lines }) => written(sum(lines.map((l) => l?.[amount] ?? '0')), rough)))
  const net = whole('net')
  const gross = whole('gross')
  const months = (costs[0]?.estimate.months ?? []).map(({ month }, index) => ({
    month,
    ...addCells(
      charges.flatMap(({ cells }) => cells[index] ?? []),
      rough,
    ),
  }))
  return {
    ...addCells(charges, rough),
    amount: written(withVat ? gross : net, rough),
    rough,
    months,
    charges,
    usage: costs.map(({ request }) => sum(request.usage.map(String)).toFixed()),
    net: written(net, rough),
    vat: written(gross.minus(net), rough),
    gross: written(gross, rough),
  }
}

/** A run of months in which a charge is worked by the same sum. */
export interface Run {
  from: Month
  to: Month
  line: Line
  /** Of all its months together. */
  gross: string
}

export function runsOf({ lines, cost }: LedgerCharge): Run[] {
  const runs: Run[] = []
  const stamp = (line?: Line): string => `${line?.formula} ${line?.vatRate} ${line?.status}`
  cost.estimate.months.forEach(({ month }, index) => {
    const line = lines[index]
    const last = runs.at(-1)
    if (!line) return
    if (last && stamp(line) === stamp(lines[index - 1])) {
      Object.assign(last, { to: month, gross: written(sum([last.gross, line.gross]), false) })
    } else runs.push({ from: month, to: month, line, gross: line.gross })
  })
  return runs
}
