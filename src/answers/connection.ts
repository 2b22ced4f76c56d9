import { Decimal } from '../common/decimal.ts'
import { connectionFee } from '../pricing/connection-fee.ts'
import type { Amounts, ConnectionFee } from '../pricing/results.ts'
import type { Service } from '../pricing/tariff/types.ts'
import { withoutVat } from '../pricing/vat.ts'
import { candidates, type Chosen, localKeys, type Market } from '../scenario/choose-tariff.ts'
import { readDemand } from '../scenario/demand.ts'
import type { Field } from '../scenario/fields.ts'
import { attempt, ifPriced, type Unpriced } from '../scenario/job.ts'
import {
  type ConnectionForm,
  type ConnectionJob,
  resolveConnection,
} from '../scenario/resolve-connection.ts'
import { type Scenario, SERVICES } from '../scenario/scenario.ts'
import { doubtOf, isInDoubt, type Side } from './doubt.ts'
import { roundInTurn } from './ledger.ts'
import { side, type Weighed, written } from './total.ts'

export interface PricedFee extends Weighed {
  kind: 'priced'
  estimate: ConnectionFee
  /** The figures that the utility sets and we do not know. With any, only the range tells. */
  unknown: Field[]
}

export interface Connection {
  form: ConnectionForm
  result: PricedFee | Unpriced
}

/** An end of a fee's own range, which the engine gives with VAT. */
function endOf(fee: ConnectionFee, end: 'min' | 'max'): Record<Side, string> {
  if (!fee.range) return fee
  const gross = fee.range[end]
  return { gross, net: withoutVat(gross, fee.lines[0]?.vatRate ?? '0').toFixed(2) }
}

export function priceConnection(job: ConnectionJob): PricedFee | Unpriced {
  const { tariff, request, ends, fields } = job
  const likely = attempt(fields, () => connectionFee(tariff, request))
  if (likely.kind !== 'done') return likely
  const fee = likely.result
  const [lowest, highest] = ends
    ? [ends.low, ends.high].map((end) => ifPriced(() => connectionFee(tariff, end)))
    : [fee, fee]
  const outer = [lowest && endOf(lowest, 'min'), highest && endOf(highest, 'max')]
  const doubt = doubtOf(fee, fee.lines, outer)
  const unknown = fields.filter(
    ({ input, answer }) => fee.range && input.type === 'number' && input.rangeIfUnknown && !answer,
  )
  return { kind: 'priced', estimate: fee, doubt, rough: isInDoubt(doubt), unknown }
}

export function connectionOf(scenario: Scenario, chosen: Chosen, market: Market): Connection {
  const demand = readDemand(scenario, chosen.tariff.service, market)
  const entries = scenario.tariffs[chosen.key]
  const { form, task } = resolveConnection(demand, chosen, entries, scenario.connection.change)
  return { form, result: task.kind === 'ready' ? priceConnection(task.job) : task }
}

export interface ConnectionLists {
  among: Chosen[]
  /** The one picked by hand, or the town's own. Another town's fee is never shown unasked. */
  chosen?: Chosen
  /** Whether that is a list of the home's own town. */
  isLocal: boolean
  /** The services for which the town has no list of connection fees. */
  lacking: Service[]
}

export function connectionLists(scenario: Scenario, market: Market): ConnectionLists {
  const picked = scenario.connection.tariff || scenario.water.tariff
  const among = candidates(scenario.home, market.tariffs, picked, (each) => 'connection' in each)
  const keys = market.offered.length === 1 ? market.offered : localKeys(scenario.home)
  const local = among.filter(({ key }) => keys.includes(key))
  const chosen = among.find(({ key }) => key === picked) ?? local[0]
  return {
    among,
    chosen,
    isLocal: local.some((each) => each === chosen),
    lacking: SERVICES.filter((service) => !local.some(({ tariff }) => tariff.service === service)),
  }
}

/** The fee's lines and totals as they are shown: in whole euros if it is in doubt. */
export function feeLedger(
  { estimate: fee, rough }: PricedFee,
  withVat: boolean,
): Amounts & { amounts: string[] } {
  const [net, gross] = [
    written(new Decimal(fee.net), rough),
    written(new Decimal(fee.gross), rough),
  ]
  const amounts = roundInTurn(
    fee.lines.map((line) => line[side(withVat)]),
    rough,
  )
  return { net, gross, vat: written(Decimal.sub(gross, net), rough), amounts }
}
