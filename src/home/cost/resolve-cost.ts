import { Decimal } from '../../common/decimal.ts'
import { addMonths, calendarMonth, laterOf, type Month, monthsBetween } from '../../common/month.ts'
import type { EstimateRequest } from '../../pricing/estimate.ts'
import { prepare } from '../../pricing/prepared.ts'
import { USAGE_BOUNDS } from '../../pricing/request.ts'
import type { Tariff } from '../../pricing/tariff/types.ts'
import { LISTS } from '../../tariffs/catalogue.ts'
import { fuelOfTariff } from '../../tariffs/fuels.ts'
import { TYPE_BLOCK } from '../../tariffs/type-buildings.ts'
import { factorOf, type FuelWay } from '../heating/ways.ts'
import type { Answers, MeterMonths, PriceRecord } from '../home.ts'
import { type PriceFinder, runningPrices } from '../prices/prices-in-use.ts'
import { readPrices, recordsUnder } from '../prices/read-prices.ts'
import { distinct, readNumber } from '../problems.ts'
import { measuredAnswers } from '../usage/power-records.ts'
import { type Bound, rotated, type Usage } from '../usage/read-usage.ts'
import { HOT_WATER_SHARE } from '../usage/spread.ts'
import type { Chosen } from './choose-tariff.ts'
import type { Demand } from './demand.ts'
import {
  type Field,
  type Fields,
  fieldSetting,
  isPriceField,
  readFields,
  typeBuildingInputs,
} from './fields.ts'
import { attempt, type Job, requestsOf, type Resolved } from './job.ts'
import { meanGapOf } from './mean-gap.ts'

/** The form of one service under one tariff. */
export interface CostForm extends Chosen {
  from: Month
  /** Set unless the heat is district heat. */
  way?: FuelWay
  fields: readonly Field[]
  /** What the fields come to, stand-ins included. */
  inputs: Answers
  /** Unset while an entry that it rests on is at fault. */
  usage?: Usage
  /** Set when the months are a meter file's, priced as they were. */
  meter?: MeterMonths
  /** The user's prices that count under this tariff. */
  priceRecords: PriceRecord[]
  /** Unset where the tariff has no list whose prices could be replaced. */
  findPrices?: PriceFinder
}

export interface CostJob extends Job<EstimateRequest> {
  usage: Usage
  meter?: MeterMonths
  /** Set for one flat, whose part of a block's bill can only be estimated. */
  isShare: boolean
  /** How far the town's mean price lies from the list, as a share of it; 0 if they agree. */
  meanGap: number
}

export type ResolvedCost = Resolved<CostForm, CostJob>

/** A file may reach further back than the tariff does. */
function since(first: Month, meter: MeterMonths): MeterMonths {
  const skipped = monthsBetween(meter.from, first)
  if (skipped <= 0 || skipped >= meter.usage.length) return meter
  return {
    ...meter,
    from: addMonths(meter.from, skipped),
    usage: meter.usage.slice(skipped),
    incomplete: meter.incomplete.filter((month) => month >= first),
  }
}

type Asked = Fields & Pick<EstimateRequest, 'feeShare'>

/** A flat pays for its own use, and a share of each fixed fee of the type block. */
function askedOfFlat(
  { usage, service }: Demand,
  tariff: Tariff,
  month: Month,
): (bound: Bound) => Asked {
  const block = TYPE_BLOCK[service]
  const inputs = typeBuildingInputs(tariff, block, month)
  return (bound) => {
    const share = Decimal.div(usage?.[bound].total ?? '0', block.usage)
    return { fields: [], problems: [], inputs, feeShare: share.toDecimalPlaces(8).toFixed() }
  }
}

/** A poor efficiency is the costly end, unless the heat was itself worked from the fuel bought. */
function askedOfFuel({ usage, quotedFactor }: Demand, way: FuelWay): (bound: Bound) => Asked {
  const factor = factorOf(way, usage?.value.hotWaterShare ?? HOT_WATER_SHARE, quotedFactor)
  const opposite = { value: factor.value, low: factor.high, high: factor.low }
  const at = usage?.value.boughtBy === way ? factor : opposite
  return (bound) => ({ fields: [], problems: [], inputs: { factor: at[bound] } })
}

/** The measured figures of each later fee year that starts within the months priced. */
function laterFeeYears(
  { powerRecords }: Demand,
  fields: readonly Field[],
  from: Month,
  count: number,
): EstimateRequest['laterInputs'] {
  const measured = fields.filter(({ measuredFor }) => measuredFor)
  if (measured.length === 0) return undefined
  return powerRecords
    .filter((record) => record.from > from && record.from < addMonths(from, count))
    .map((record) => ({ from: record.from, inputs: measuredAnswers(measured, record) }))
}

/** Turns what was entered into the form of a running bill and the job of pricing it. */
export function resolveCost(demand: Demand, chosen: Chosen): ResolvedCost {
  const { key, tariff } = chosen
  const { usage, ageing, fillsGaps } = demand
  const way = demand.way !== 'district' && fuelOfTariff(key) ? demand.way : undefined
  const isShare = !way && demand.facts.building === 'flat' && tariff.lists !== undefined
  const { firstMonth } = prepare(tariff)
  const meter = demand.meter && since(firstMonth, demand.meter)
  const from = meter?.from ?? demand.from
  const month = laterOf(from, firstMonth)
  const priceRecords = recordsUnder(demand.priceRecords, key)
  const bare: CostForm = {
    key,
    tariff,
    from,
    usage: usage?.value,
    meter,
    priceRecords,
    way,
    fields: [],
    inputs: {},
  }

  const read = attempt([], () => {
    const ofBuilding = (bound: Bound): Asked =>
      readFields(fieldSetting(demand, chosen, tariff, month, bound))
    const at = way
      ? askedOfFuel(demand, way)
      : isShare
        ? askedOfFlat(demand, tariff, month)
        : ofBuilding
    const likely = at('value')
    const guesses =
      !!way || usage?.value.guess !== undefined || likely.fields.some(({ bounds }) => bounds)
    const [low = likely, high = likely] = guesses ? [at('low'), at('high')] : []
    return { value: likely, low, high, guesses }
  })
  if (read.kind !== 'done') return { form: bare, task: read }
  const { fields, inputs, feeShare, problems: fieldProblems } = read.result.value

  const byMonth = usage && rotated(usage.value.months, calendarMonth(demand.from), 1)
  const findPrices = tariff.lists && runningPrices(tariff, { inputs, feeShare, ...ageing }, byMonth)
  const form = { ...bare, fields, inputs, findPrices }
  const awaited = fieldProblems.filter(
    ({ name, code }) =>
      code === 'missing' && fields.some((f) => f.name === name && isPriceField(f)),
  )
  const faults = [...demand.usageProblems, ...demand.ageingProblems, ...fieldProblems]
  for (const figure of meter?.usage ?? []) {
    readNumber(faults, { name: `${tariff.service}.meter`, label: 'usage' }, figure, USAGE_BOUNDS)
  }
  const records = readPrices(priceRecords, tariff, faults)
  const problems = distinct(faults.filter((problem) => !awaited.includes(problem)))
  if (!usage || problems.length > 0) return { form, task: { kind: 'invalid', problems } }
  if (awaited.length > 0) return { form, task: { kind: 'incomplete' } }

  const requests = requestsOf(
    (bound): EstimateRequest => ({
      from,
      usage: meter?.usage ?? usage[bound].months,
      inputs: read.result[bound].inputs,
      feeShare: read.result[bound].feeShare,
      laterInputs: laterFeeYears(demand, fields, from, meter?.usage.length ?? 12),
      pastList: fillsGaps,
      records,
      ...ageing,
    }),
    read.result.guesses,
  )
  const meanGap = fillsGaps && ageing.indexed && LISTS.has(key) ? meanGapOf(tariff) : 0
  const job = { key, tariff, fields, usage: usage.value, meter, isShare, meanGap }
  return { form, task: { kind: 'ready', job: { ...job, ...requests } } }
}
