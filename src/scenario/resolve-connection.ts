import { laterOf, type Month } from '../common/month.ts'
import type { ConnectionRequest } from '../pricing/connection-fee.ts'
import { prepare } from '../pricing/prepared.ts'
import { adjustmentsOf } from '../pricing/request.ts'
import type { ConnectionTerms, Tariff } from '../pricing/tariff/types.ts'
import { vatRate } from '../pricing/vat.ts'
import { workCharge } from '../pricing/work-charge.ts'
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
import { type OwnPlace, readOwnPrices } from './own-prices.ts'
import { distinctQuotes, leniently, type PricesInUse, whenAsked } from './prices-in-use.ts'
import { distinct } from './problems.ts'
import type { TariffEntries } from './scenario.ts'
import type { End } from './usage.ts'

export interface ConnectionForm extends Chosen {
  month: Month
  terms: ConnectionTerms
  fields: readonly Field[]
  /** The fields after a change; unset for a new connection. */
  changed?: readonly Field[]
  own?: OwnPlace
}

export type ConnectionJob = Job<ConnectionRequest>

function connectionPrices(
  tariff: Tariff,
  terms: ConnectionTerms,
  request: ConnectionRequest,
): () => PricesInUse {
  return whenAsked(() => {
    const { month, inputs = {}, previous } = request
    const prepared = prepare(tariff)
    const setting = {
      prepared,
      answers: leniently(prepared, terms, month, inputs),
      previous: previous && leniently(prepared, terms, month, previous),
      adjustments: adjustmentsOf(request, prepared),
    }
    const fees = terms.charges.flatMap(
      (fee) => ifPriced(() => workCharge(fee, setting, month)) ?? [],
    )
    return { quotes: distinctQuotes(fees.flatMap(({ prices }) => prices)), fees: [] }
  })
}

/** Turns what was entered into the form of a connection fee and the job of pricing it. */
export function resolveConnection(
  demand: Demand,
  chosen: Chosen,
  entries: TariffEntries = {},
  wantsChange = false,
): Resolved<ConnectionForm, ConnectionJob> {
  const { key, tariff } = chosen
  const isChange = wantsChange && tariff.additionalConnection !== undefined
  const terms = (isChange ? tariff.additionalConnection : tariff.connection) as ConnectionTerms
  const month = demand.from
  const { firstMonth } = prepare(tariff)
  const listMonth = laterOf(month, firstMonth)
  const bare: ConnectionForm = { key, tariff, month, terms, fields: [] }

  const read = attempt([], () => {
    const at = (end: End): { now: Fields; after: Fields; request: ConnectionRequest } => {
      const setting = fieldSetting(demand, chosen, entries, terms, listMonth, end)
      const now = readFields(setting)
      const after = isChange ? readChangedFields(setting) : now
      const request = { month, inputs: after.inputs, previous: isChange ? now.inputs : undefined }
      return { now, after, request: { ...request, ...demand.ageing } }
    }
    return { value: at('value'), low: at('low'), high: at('high') }
  })
  if (read.kind !== 'done') return { form: bare, task: read }
  const { now, after, request } = read.result.value

  const own: OwnPlace | undefined = tariff.lists && {
    name: `tariffs.${key}.ownConnection`,
    entered: entries.ownConnection ?? {},
    vatRate: tariff.connection?.vat === 'none' ? '0' : vatRate(month),
    inUse: connectionPrices(tariff, terms, { ...request, month: listMonth }),
  }
  const form = { ...bare, fields: now.fields, changed: isChange ? after.fields : undefined, own }
  const faults = [
    ...now.problems,
    ...(now.fields.some(restsOnUsage) ? demand.usageProblems : []),
    ...after.problems,
    ...demand.ageingProblems,
  ]
  const { ownPrices } = own ? readOwnPrices(tariff, own, faults) : {}
  if (faults.length > 0) return { form, task: { kind: 'invalid', problems: distinct(faults) } }

  const guesses = [...now.fields, ...after.fields].some(({ ends }) => ends)
  const requests = requestsOf((end) => ({ ...read.result[end].request, ownPrices }), guesses)
  return { form, task: { kind: 'ready', job: { key, tariff, fields: after.fields, ...requests } } }
}
