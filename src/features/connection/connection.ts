import { Decimal } from '../../common/decimal.ts'
import {
  candidates,
  type Chosen,
  localKeys,
  type PricingContext,
} from '../../home/cost/choose-tariff.ts'
import { priceConnection, type PricedFee } from '../../home/cost/connection.ts'
import { demandOf } from '../../home/cost/demand.ts'
import type { Unpriced } from '../../home/cost/job.ts'
import { roundInTurn } from '../../home/cost/ledger.ts'
import { type ConnectionForm, resolveConnection } from '../../home/cost/resolve-connection.ts'
import { vatBasis, written } from '../../home/cost/total.ts'
import { type Home, SERVICES } from '../../home/home.ts'
import { contractOf } from '../../home/records.ts'
import type { Amounts } from '../../pricing/results.ts'
import type { Service } from '../../pricing/tariff/types.ts'

export interface Connection {
  form: ConnectionForm
  result: PricedFee | Unpriced
}

export function connectionOf(home: Home, chosen: Chosen, context: PricingContext): Connection {
  const { month, isChange, changed } = home.questions.connection ?? {}
  const demand = demandOf(home, chosen.tariff.service, context, month || undefined)
  const change = isChange ? (changed?.[chosen.key] ?? {}) : undefined
  const { form, task } = resolveConnection(demand, chosen, change)
  const result = task.kind === 'ready' ? priceConnection(task.job) : task
  if (!('problems' in result)) return { form, result }
  // Here a month before the first list is the connection's own, and not the start of the home's period.
  const problems = result.problems.map((each) =>
    each.name === 'home.from' ? { ...each, name: 'connection.month' } : each,
  )
  return { form, result: { ...result, problems } }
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

export function connectionLists(home: Home, context: PricingContext): ConnectionLists {
  const picked = home.questions.connection?.tariff || contractOf(home.water, home.facts).tariff
  const among = candidates(home.facts, context.tariffs, picked, (each) => 'connection' in each)
  const keys = context.offered.length === 1 ? context.offered : localKeys(home.facts)
  const local = among.filter(({ key }) => keys.includes(key))
  const chosen = among.find(({ key }) => key === picked) ?? local[0]
  return {
    among,
    chosen,
    isLocal: local.some((each) => each === chosen),
    lacking: SERVICES.filter((service) => !local.some(({ tariff }) => tariff.service === service)),
  }
}

/** The fee's lines and totals as they are shown: in whole euros if it is uncertain. */
export function feeLedger(
  { estimate: fee, rough }: PricedFee,
  withVat: boolean,
): Amounts & { amounts: string[] } {
  const net = written(new Decimal(fee.net), rough)
  const gross = written(new Decimal(fee.gross), rough)
  const amounts = roundInTurn(
    fee.lines.map((line) => line[vatBasis(withVat)]),
    rough,
  )
  return { net, gross, vat: written(Decimal.sub(gross, net), rough), amounts }
}
