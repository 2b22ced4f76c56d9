import { addMonths, calendarMonth, type Month, monthsBetween, monthsFrom } from '../common/month.ts'
import { isFixed } from '../pricing/charge.ts'
import { estimate } from '../pricing/estimate.ts'
import { prepare } from '../pricing/prepared.ts'
import type { Estimate, Status } from '../pricing/results.ts'
import { vatRate } from '../pricing/vat.ts'
import type { Chosen } from '../scenario/choose-tariff.ts'
import { publicationsOf, type Published, withPublication } from '../scenario/publication.ts'
import type { Scenario } from '../scenario/scenario.ts'
import { type End, readUsage } from '../scenario/usage.ts'
import { ifPriced } from './attempt.ts'
import { type Cost, costOf, isPriced } from './cost.ts'
import { roundInTurn } from './ledger.ts'
import { inVat } from './restate.ts'
import { side, type Total, totalOf } from './total.ts'

export interface OutlookMonth {
  month: Month
  status: Status
  price: string
  /** What the publication before had forecast for this month. */
  earlier?: string
  energy?: string
  /** With the fixed fees, in the months for which those are known. */
  whole?: string
}

export interface Outlook {
  publication: Published
  /** Whether a later publication must have taken effect by now. */
  outdated: boolean
  /** The building's form, and its bill from the first month in which all fees are known. */
  cost: Cost
  months: OutlookMonth[]
  /** The charges that go by usage, for all twelve months. */
  energy?: Estimate
  /** Of the whole bill if all twelve months have one, and otherwise of the energy. */
  total?: Total
  energyOnly: boolean
}

function priceIn(published: Published, month: Month, withVat: boolean): string | undefined {
  const { list, confirmed, forecast } = published
  const printed = [...confirmed, ...forecast][monthsBetween(list.from, month)]
  const rate = withVat ? vatRate(month) : '0'
  return printed && inVat({ price: printed, includesVat: list.includesVat }, rate)
}

/** The publication's own prices are the subject here, so single own prices for it step aside. */
function startingIn(from: Month, scenario: Scenario, key: string, name: string): Scenario {
  const entries = scenario.tariffs[key]
  const others = Object.entries(entries?.own?.prices ?? {}).filter(
    ([price]) => !price.startsWith(`${name}:`),
  )
  const own = { ...entries?.own, prices: Object.fromEntries(others) }
  return { ...scenario, from, tariffs: { [key]: { ...entries, own } } }
}

export function outlookOf(scenario: Scenario, chosen: Chosen, today: Month): Outlook {
  const { key } = chosen
  const { withVat } = scenario
  const tariff = withPublication(chosen.tariff, scenario.tariffs[key]?.publication)
  const [publication, ...older] = publicationsOf(tariff) as [Published, ...Published[]]
  const { list, confirmed, name } = publication
  const before = older.find((each) => each.list.from < list.from)
  const prepared = prepare(tariff)
  const energyOnly = list.from < prepared.firstMonth
  const start = energyOnly ? prepared.firstMonth : list.from
  const cost = costOf(startingIn(start, scenario, key, name), chosen, { today })

  const byUsage = {
    ...tariff,
    from: list.from,
    charges: tariff.charges?.filter((charge) => !isFixed(charge, prepared)),
  }
  const period = monthsFrom(list.from, 12)
  const inPeriod = <Item>(items: readonly Item[]): Item[] =>
    period.map((month) => items[(calendarMonth(month) - calendarMonth(start) + 12) % 12] as Item)
  const energyAt = (end: End): Estimate | undefined => {
    const used = readUsage(scenario, tariff.service, start, end, [])
    if (!isPriced(cost) || !used) return undefined
    const { inputs, ownPrices } = cost.request
    const usage = inPeriod(used.months)
    return ifPriced(() => estimate(byUsage, { from: list.from, usage, inputs, ownPrices }))
  }
  const energy = energyAt('value')
  const rough = cost.range !== undefined
  const shown = (bills: readonly { net: string; gross: string }[] = []): string[] =>
    roundInTurn(
      bills.map((bill) => bill[side(withVat)]),
      rough,
    )
  const [energies, wholes] = [shown(energy?.months), shown(cost.estimate?.months)]

  const months = period.map((month, index): OutlookMonth => {
    const wasForecast = before && monthsBetween(before.list.from, month) >= before.confirmed.length
    return {
      month,
      status: index >= confirmed.length ? 'forecast' : list.own ? 'own' : 'confirmed',
      price: priceIn(publication, month, withVat) as string,
      earlier: wasForecast ? priceIn(before, month, withVat) : undefined,
      energy: energies[index],
      whole: wholes[monthsBetween(start, month)],
    }
  })
  const outdated = today >= addMonths(list.from, confirmed.length)
  const outlook = { publication, outdated, cost, months, energyOnly }
  if (!isPriced(cost) || !energy) return outlook
  const guessed = energyOnly && cost.usage.guess
  const range = guessed
    ? { low: energyAt('low') ?? energy, high: energyAt('high') ?? energy }
    : undefined
  const total = totalOf([energyOnly ? { estimate: energy, range } : cost], withVat, 12)
  return { ...outlook, total, energy }
}
