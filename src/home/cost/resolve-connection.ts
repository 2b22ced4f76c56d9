import { laterOf, type Month, yearOf } from '../../common/month.ts'
import type { ConnectionRequest } from '../../pricing/connection-fee.ts'
import { prepare } from '../../pricing/prepared.ts'
import { adjustmentsOf } from '../../pricing/request.ts'
import type { ConnectionTerms, Tariff } from '../../pricing/tariff/types.ts'
import { workCharge } from '../../pricing/work-charge.ts'
import type { Answers, PriceRecord } from '../home.ts'
import { distinctQuotes, leniently, NO_PRICES, type PriceFinder } from '../prices/prices-in-use.ts'
import { readPrices, recordsUnder } from '../prices/read-prices.ts'
import { distinct } from '../problems.ts'
import type { Bound } from '../usage/read-usage.ts'
import type { Chosen } from './choose-tariff.ts'
import type { Demand } from './demand.ts'
import {
  type Field,
  type Fields,
  fieldSetting,
  readChangedFields,
  readFields,
  restsOnUsage,
} from './fields.ts'
import { attempt, ifPriced, type Job, requestsOf, type Resolved } from './job.ts'

export interface ConnectionForm extends Chosen {
  month: Month
  terms: ConnectionTerms
  fields: readonly Field[]
  /** The fields after a change; unset for a new connection. */
  changed?: readonly Field[]
  priceRecords: PriceRecord[]
  findPrices?: PriceFinder
}

export type ConnectionJob = Job<ConnectionRequest>

function connectionPrices(
  tariff: Tariff,
  terms: ConnectionTerms,
  request: ConnectionRequest,
): PriceFinder {
  const { inputs = {}, previous } = request
  const prepared = prepare(tariff)
  return (from, records) =>
    ifPriced(() => {
      const month =
        yearOf(from) === yearOf(request.month) ? request.month : laterOf(from, prepared.firstMonth)
      const setting = {
        prepared,
        answers: leniently(prepared, terms, month, inputs),
        previous: previous && leniently(prepared, terms, month, previous),
        adjustments: adjustmentsOf({ ...request, records }, prepared),
      }
      const fees = terms.charges.flatMap(
        (fee) => ifPriced(() => workCharge(fee, setting, month)) ?? [],
      )
      return { quotes: distinctQuotes(fees.flatMap(({ prices }) => prices)), fees: [] }
    }) ?? NO_PRICES
}

/**
 * Turns what was entered into the form of a connection fee and the job of pricing it. `change`
 * holds the answers that a change to the connection gives new values.
 */
export function resolveConnection(
  demand: Demand,
  chosen: Chosen,
  change?: Answers,
): Resolved<ConnectionForm, ConnectionJob> {
  const { key, tariff } = chosen
  const isChange = change !== undefined && tariff.additionalConnection !== undefined
  const terms = (isChange ? tariff.additionalConnection : tariff.connection) as ConnectionTerms
  const month = demand.from
  const listMonth = laterOf(month, prepare(tariff).firstMonth)
  const priceRecords = recordsUnder(demand.priceRecords, key, true)
  const bare: ConnectionForm = { key, tariff, month, terms, priceRecords, fields: [] }

  const read = attempt([], () => {
    const at = (bound: Bound): { now: Fields; after: Fields; request: ConnectionRequest } => {
      const setting = fieldSetting(demand, chosen, terms, listMonth, bound)
      const now = readFields(setting)
      const after = isChange ? readChangedFields(setting, change) : now
      const request = { month, inputs: after.inputs, previous: isChange ? now.inputs : undefined }
      return { now, after, request: { ...request, ...demand.ageing } }
    }
    return { value: at('value'), low: at('low'), high: at('high') }
  })
  if (read.kind !== 'done') return { form: bare, task: read }
  const { now, after, request } = read.result.value

  const findPrices =
    tariff.lists && connectionPrices(tariff, terms, { ...request, month: listMonth })
  const form = {
    ...bare,
    fields: now.fields,
    changed: isChange ? after.fields : undefined,
    findPrices,
  }
  const faults = [
    ...now.problems,
    ...(now.fields.some(restsOnUsage) ? demand.usageProblems : []),
    ...after.problems,
    ...demand.ageingProblems,
  ]
  const records = readPrices(priceRecords, tariff, faults)
  if (faults.length > 0) return { form, task: { kind: 'invalid', problems: distinct(faults) } }

  const guesses = [...now.fields, ...after.fields].some(({ bounds }) => bounds)
  const requests = requestsOf((bound) => ({ ...read.result[bound].request, records }), guesses)
  return { form, task: { kind: 'ready', job: { key, tariff, fields: after.fields, ...requests } } }
}
