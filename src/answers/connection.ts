import { Decimal } from '../common/decimal.ts'
import type { Month } from '../common/month.ts'
import { connectionFee, type ConnectionRequest } from '../pricing/connection-fee.ts'
import { euros, toCents } from '../pricing/money.ts'
import { prepare } from '../pricing/prepared.ts'
import type { Amounts, ConnectionFee } from '../pricing/results.ts'
import type { ConnectionTerms } from '../pricing/tariff/types.ts'
import { vatRate, withoutVat } from '../pricing/vat.ts'
import type { Chosen } from '../scenario/choose-tariff.ts'
import { type Field, restsOnUsage, readChangedFields, readFields } from '../scenario/fields.ts'
import { hasOwnPrices, type Listed, readOwnPrices } from '../scenario/own-prices.ts'
import type { Problem } from '../scenario/problems.ts'
import type { Scenario } from '../scenario/scenario.ts'
import { type End, readUsage } from '../scenario/usage.ts'
import { attempt, type Obstacles } from './attempt.ts'
import { readRise } from './cost.ts'
import { roundInTurn } from './ledger.ts'
import { quotesIn } from './quotes.ts'
import { side, type Total, totalOf, written } from './total.ts'

export interface Connection extends Chosen, Obstacles {
  month: Month
  terms: ConnectionTerms
  fields: Field[]
  /** The fields after a change; unset for a new connection. */
  changed?: Field[]
  listed?: Listed
  fee?: ConnectionFee
  total?: Total
  /** Set when the fee rests on a guess. */
  rough?: boolean
  /** Set when a figure that the utility sets is unknown, so that only a range can be given. */
  unknown?: Field[]
}

function connectionAt(end: End, scenario: Scenario, chosen: Chosen, month: Month): Connection {
  const { key, tariff } = chosen
  const isChange = scenario.connection.change && tariff.additionalConnection !== undefined
  const terms = (isChange ? tariff.additionalConnection : tariff.connection) as ConnectionTerms
  const problems: Problem[] = []
  const connection: Connection = { key, tariff, month, terms, problems, fields: [] }
  const usageProblems: Problem[] = []
  const yearUsage = readUsage(scenario, tariff.service, month, end, usageProblems)?.total
  const { firstMonth } = prepare(tariff)
  const setting = { ...chosen, scenario, section: terms, yearUsage, end, month }
  if (month < firstMonth) setting.month = firstMonth
  const now = attempt(connection, [], () => readFields(setting))
  const after = isChange ? attempt(connection, [], () => readChangedFields(setting)) : now
  if (!now || !after) return connection
  connection.fields = now.fields
  problems.push(...now.problems)
  if (now.fields.some(restsOnUsage)) {
    problems.push(...usageProblems)
  }
  if (isChange) {
    connection.changed = after.fields
    problems.push(...after.problems)
  }
  const yearlyRise = readRise(scenario, problems)
  if (problems.length > 0) return connection

  const previous = isChange ? now.inputs : undefined
  const plain: ConnectionRequest = { month, inputs: after.inputs, previous, yearlyRise }
  const price = (request: ConnectionRequest): ConnectionFee | undefined =>
    attempt(connection, after.fields, () => connectionFee(tariff, request))
  const asListed = price(plain)
  if (!asListed) return connection
  const quotes = quotesIn(asListed.lines)
  const listed: Listed = {
    name: `tariffs.${key}.ownConnection`,
    own: scenario.tariffs[key]?.ownConnection ?? {},
    vatRate: tariff.connection?.vat === 'none' ? '0' : vatRate(month),
    quotes,
    fees: [],
  }
  if (quotes.length > 0) connection.listed = listed
  if (!hasOwnPrices(listed.own)) return { ...connection, fee: asListed }
  const { ownPrices } = readOwnPrices(tariff, listed, problems)
  const fee = problems.length > 0 ? undefined : price({ ...plain, ownPrices })
  return { ...connection, fee }
}

/** An end of a fee's own range, which the engine gives with VAT. */
function endOf(fee: ConnectionFee, end: 'min' | 'max'): Amounts {
  if (!fee.range) return fee
  const gross = fee.range[end]
  return { ...fee, gross, net: euros(toCents(withoutVat(gross, fee.lines[0]?.vatRate ?? '0'))) }
}

export function connectionOf(scenario: Scenario, chosen: Chosen, today: Month): Connection {
  const at = (end: End): Connection => connectionAt(end, scenario, chosen, scenario.from || today)
  const connection = at('value')
  const { fee, fields, changed = fields } = connection
  if (!fee) return connection
  const guessed = [...fields, ...changed].some(({ guess }) => guess)
  const [lowest = fee, highest = fee] = guessed ? [at('low').fee, at('high').fee] : []
  const range = { low: endOf(lowest, 'min'), high: endOf(highest, 'max') }
  const rough = lowest.gross !== highest.gross
  const total = totalOf([{ estimate: fee, range: rough ? range : undefined }], scenario.withVat, 1)
  if (!fee.range) return { ...connection, total, rough }
  const exact = (estimate: Amounts): string => totalOf([{ estimate }], scenario.withVat, 1).amount
  total.range ??= { low: exact(range.low), high: exact(range.high) }
  const unknown = changed.filter(
    ({ input, answer }) => input.type === 'number' && input.rangeIfUnknown && answer === '',
  )
  return { ...connection, total, rough, unknown }
}

/** The fee's lines and totals as they are shown: in whole euros if it rests on a guess. */
export function feeLedger(
  fee: ConnectionFee,
  withVat: boolean,
  rough: boolean,
): Amounts & { amounts: string[] } {
  const [net, gross] = [fee.net, fee.gross].map((each) => written(new Decimal(each), rough)) as [
    string,
    string,
  ]
  const amounts = roundInTurn(
    fee.lines.map((line) => line[side(withVat)]),
    rough,
  )
  return { net, gross, vat: written(Decimal.sub(gross, net), rough), amounts }
}
