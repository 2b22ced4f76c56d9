import { addMonths, laterOf, type Month, monthsBetween, yearOf } from '../common/month.ts'
import type { EstimateRequest } from '../pricing/estimate.ts'
import { prepare } from '../pricing/prepared.ts'
import { USAGE_BOUNDS } from '../pricing/request.ts'
import { vatRate } from '../pricing/vat.ts'
import { LISTS } from '../tariffs/catalogue.ts'
import type { Chosen } from './choose-tariff.ts'
import { asBilled } from './correction.ts'
import type { Demand } from './demand.ts'
import { type Field, type Fields, fieldSetting, isPriceField, readFields } from './fields.ts'
import { flatInputs, forOneFlat } from './flat.ts'
import { attempt, type Job, requestsOf, type Resolved } from './job.ts'
import { meanGapOf } from './mean-gap.ts'
import { type OwnPlace, readOwnPrices } from './own-prices.ts'
import { runningPrices } from './prices-in-use.ts'
import { distinct, readNumber } from './problems.ts'
import { withPublication } from './publication.ts'
import type { Correction, MeterMonths, TariffEntries } from './scenario.ts'
import type { End, Usage } from './usage.ts'

/** The form of one service under one tariff. */
export interface CostForm extends Chosen {
  from: Month
  fields: readonly Field[]
  /** Unset while an entry that it rests on is at fault. */
  usage?: Usage
  /** Set when the months are a meter file's, priced as they were. */
  meter?: MeterMonths
  /** Unset where the tariff has no list whose prices could be replaced. */
  own?: OwnPlace
  /** Set when the prices are those of the user's bill. */
  correction?: Correction
}

export interface CostJob extends Job<EstimateRequest> {
  usage: Usage
  meter?: MeterMonths
  /** Set for one flat, whose part of a block's bill can only be estimated. */
  isShare: boolean
  correction?: Correction
  /** How far the town's mean price lies from the list, as a share of it; 0 if they agree. */
  meanGap: number
}

export type ResolvedCost = Resolved<CostForm, CostJob>

/** A file may reach further back than the tariff does. */
function since(first: Month, meter: MeterMonths): MeterMonths {
  const skipped = monthsBetween(meter.from, first)
  if (skipped <= 0 || skipped >= meter.usage.length) return meter
  return {
    from: addMonths(meter.from, skipped),
    usage: meter.usage.slice(skipped),
    incomplete: meter.incomplete.filter((month) => month >= first),
  }
}

function fieldReader(
  demand: Demand,
  chosen: Chosen,
  entries: TariffEntries,
  month: Month,
  isShare: boolean,
): (end: End) => Fields {
  if (!isShare) {
    return (end) => readFields(fieldSetting(demand, chosen, entries, chosen.tariff, month, end))
  }
  const inputsFor = flatInputs(chosen, month)
  return (end) => ({
    fields: [],
    problems: [],
    inputs: inputsFor(demand.usage?.[end].total ?? '0'),
  })
}

/** Turns what was entered into the form of a running bill and the job of pricing it. */
export function resolveCost(
  demand: Demand,
  chosen: Chosen,
  entries: TariffEntries = {},
): ResolvedCost {
  const { key } = chosen
  const { usage } = demand
  // A bill says little of years long before it, and nothing that is needed to check past bills.
  const isRecent = demand.correction && yearOf(demand.from) >= yearOf(demand.correction.to) - 1
  const correction = isRecent && !demand.meter ? demand.correction : undefined
  const listed = correction
    ? asBilled(chosen.tariff, correction)
    : withPublication(chosen.tariff, entries.publication)
  const isShare = demand.home.building === 'flat' && listed.lists !== undefined && !correction
  const tariff = isShare ? forOneFlat(listed) : listed
  const { firstMonth } = prepare(tariff)
  const meter = demand.meter && since(firstMonth, demand.meter)
  const from = meter?.from ?? demand.from
  const month = laterOf(from, firstMonth)
  const bare: CostForm = { key, tariff, from, usage: usage?.value, meter, correction, fields: [] }

  const read = attempt([], () => {
    const at = fieldReader(demand, { key, tariff: listed }, entries, month, isShare)
    const likely = at('value')
    const guesses = usage?.value.guess !== undefined || likely.fields.some(({ ends }) => ends)
    const [low = likely, high = likely] = guesses ? [at('low'), at('high')] : []
    return { value: likely, low, high, guesses }
  })
  if (read.kind !== 'done') return { form: bare, task: read }
  const { fields, inputs, problems: fieldProblems } = read.result.value

  const own: OwnPlace | undefined = correction
    ? undefined
    : tariff.lists && {
        name: `tariffs.${key}.own`,
        entered: entries.own ?? {},
        vatRate: vatRate(from),
        inUse: runningPrices(
          tariff,
          month,
          meter?.usage ?? usage?.value.months,
          inputs,
          demand.ageing,
        ),
      }
  const form = { ...bare, fields, own }
  const awaited = fieldProblems.filter(
    ({ name, code }) =>
      code === 'missing' && fields.some((f) => f.name === name && isPriceField(f)),
  )
  const faults = [...demand.usageProblems, ...demand.ageingProblems, ...fieldProblems]
  for (const figure of meter?.usage ?? []) {
    readNumber(faults, { name: `${tariff.service}.mode`, label: 'usage' }, figure, USAGE_BOUNDS)
  }
  const ownOptions = own && readOwnPrices(tariff, own, faults)
  const problems = distinct(faults.filter((problem) => !awaited.includes(problem)))
  if (!usage || problems.length > 0) return { form, task: { kind: 'invalid', problems } }
  if (awaited.length > 0) return { form, task: { kind: 'incomplete' } }

  const requests = requestsOf(
    (end): EstimateRequest => ({
      from,
      usage: meter?.usage ?? usage[end].months,
      inputs: read.result[end].inputs,
      pastList: demand.fillsGaps,
      ...demand.ageing,
      ...ownOptions,
    }),
    read.result.guesses,
  )
  const isCompared = demand.fillsGaps && demand.ageing.indexed && LISTS.has(key) && !correction
  const meanGap = isCompared ? meanGapOf(chosen.tariff) : 0
  const job = { key, tariff, fields, usage: usage.value, meter, isShare, correction, meanGap }
  return { form, task: { kind: 'ready', job: { ...job, ...requests } } }
}
