import { Decimal } from '../common/decimal.ts'
import { toMonth, yearOf } from '../common/month.ts'
import { withValue } from '../common/tree.ts'
import { percentFactor } from '../pricing/money.ts'
import { RISE_BOUNDS } from '../pricing/request.ts'
import type { Service } from '../pricing/tariff/types.ts'
import type { Market } from '../scenario/choose-tariff.ts'
import { varied } from '../scenario/job.ts'
import { type Problem, readNumber } from '../scenario/problems.ts'
import { type Scenario, SERVICES } from '../scenario/scenario.ts'
import { type Cost, isPriced, priceCost, type Priced } from './cost.ts'
import { type HomeCost, homeCost } from './home-cost.ts'

/** The budget's year, with the one before it. */
export interface BudgetYears extends HomeCost {
  earlier: Priced[]
  /** In per cent, where the utility has announced one. */
  rises: Partial<Record<Service, string>>
  problems: Problem[]
}

/** The same year with every line so many per cent dearer, and so as much in doubt as it was. */
function raised({ form, result }: Cost, rise: string): Cost {
  if (!isPriced(result)) return { form, result }
  const factor = percentFactor(rise).toFixed()
  const charges = result.tariff.charges?.map((charge) => ({
    ...charge,
    amount: `(${charge.amount}) * ${factor}`,
  }))
  const job = varied(result, (request) => {
    const fees = Object.entries(request.ownFees ?? {}).map(
      ([id, fee]) => [id, { ...fee, price: Decimal.mul(fee.price, factor).toFixed() }] as const,
    )
    return { ...request, ownFees: Object.fromEntries(fees) }
  })
  return { form, result: priceCost({ ...job, tariff: { ...result.tariff, charges } }) }
}

/** The one year that the announced rises are for. */
export function riseYear({ budget }: Scenario, { today }: Market): number {
  return Number(budget?.madeIn ?? yearOf(today)) + 1
}

/** Typed prices are the budget year's. With an announced rise, they are those that it is added to. */
export function budgetYears(scenario: Scenario, market: Market, year: number): BudgetYears {
  const [problems, rises]: [Problem[], BudgetYears['rises']] = [[], {}]
  for (const service of SERVICES) {
    const entry = year === riseYear(scenario, market) && scenario.budget?.rises?.[service]
    const field = { name: `budget.rises.${service}`, label: `budget.${service}` } as const
    if (entry && scenario[service].included)
      rises[service] = readNumber(problems, field, entry, RISE_BOUNDS)
  }
  const byList = [...market.tariffs]
    .filter(([key, { service }]) => !rises[service] && scenario.tariffs[key]?.own)
    .reduce((next, [key]) => withValue(next, ['tariffs', key, 'own'], undefined), scenario)
  const before = homeCost(byList, market, toMonth(year - 1, 1))
  const current = homeCost(scenario, market, toMonth(year, 1))
  const costs = current.costs.map((cost) => {
    const { service } = cost.form.tariff
    const [rise, base] = [
      rises[service],
      before.costs.find((c) => c.form.tariff.service === service),
    ]
    return rise && base ? raised(base, rise) : cost
  })
  const results = costs.map(({ result }) => result).filter(isPriced)
  const isSound = problems.length === 0 && results.length === current.priced.length
  return { costs, priced: isSound ? results : [], earlier: before.priced, rises, problems }
}
