import {
  addMonths,
  calendarMonth,
  type Month,
  monthsBetween,
  toMonth,
  yearOf,
} from '../../common/month.ts'
import { isSame } from '../../common/tree.ts'
import { type Home, newHome, type Questions } from '../../home/home.ts'
import { calendarYear } from '../../home/prices/read-prices.ts'
import { placeOf } from '../../home/records.ts'
import { supplyFromVersion2 } from './from-2-supply.ts'
import type { OldTrial, Scenario } from './version-2.ts'

interface Opening {
  id: string
  today: Month
  isLink: boolean
}

function questionsOf(scenario: Scenario, budgetYear: number | undefined): Questions {
  const { bills, joining, billing, connection, trials, tariffs, water, heat } = scenario
  const changes = Object.entries(tariffs).flatMap(([key, each]) =>
    each?.changed ? [[key, each.changed] as const] : [],
  )
  const all: Questions = {
    billService: bills?.service,
    waterBill: bills?.water,
    heatBill: bills?.heat,
    joining,
    budgetYear,
    invoices: billing.advance || billing.large || billing.final ? billing : undefined,
    outlookTariff: trials?.outlook?.heat?.tariff || undefined,
    asMetered:
      water.asMetered || heat.asMetered
        ? { water: water.asMetered, heat: heat.asMetered }
        : undefined,
    connection: {
      tariff: connection.tariff,
      month: trials?.connection?.from,
      isChange: connection.change,
      changed: Object.fromEntries(changes),
    },
  }
  return JSON.parse(JSON.stringify(all)) as Questions
}

function homeOf(scenario: Scenario, { id, today, isLink }: Opening): Home {
  const { budget, trials, withVat, yearlyRise } = scenario
  const place = placeOf(scenario.home)
  const riseYear = Number(budget?.madeIn ?? yearOf(today)) + 1
  const budgetYear = Number(budget?.year ?? (budget?.thisYear ? riseYear - 1 : riseYear))
  // A link held a budget only if it led to that view.
  const from = isLink && budget ? toMonth(budgetYear, 1) : scenario.from || today
  const periods = {
    today,
    riseYear,
    shown: { place, from, to: addMonths(from, 11) },
    connection: {
      place,
      ...calendarYear(yearOf((trials?.connection?.from ?? scenario.from) || today)),
    },
  }
  // A link wrote the present month out. Any recent month but January most likely was that.
  const age = monthsBetween(scenario.from || today, today)
  const wasPresent =
    isLink && scenario.from !== '' && age >= 0 && age < 12 && calendarMonth(scenario.from) !== 1
  const hasYear = budget?.year ?? budget?.madeIn ?? budget?.thisYear
  const names = new Set([scenario.name.trim(), budget?.name?.trim()].filter(Boolean))
  return {
    ...newHome(id, from),
    name: [...names].join(', '),
    facts: { ...scenario.home, heating: 'district' },
    water: supplyFromVersion2(scenario, 'water', periods),
    heat: supplyFromVersion2(scenario, 'heat', periods),
    ...(wasPresent ? { sharedIn: scenario.from } : { from: scenario.from }),
    withVat,
    yearlyRise,
    questions: questionsOf(scenario, hasYear ? budgetYear : undefined),
  }
}

function asTried(scenario: Scenario, trial: OldTrial): Scenario {
  const tariffs = Object.entries(trial.inputs ?? {}).map(([key, inputs]) => {
    const entries = scenario.tariffs[key]
    return [key, { ...entries, inputs: { ...entries?.inputs, ...inputs } }] as const
  })
  return {
    ...scenario,
    yearlyRise: trial.yearlyRise ?? scenario.yearlyRise,
    home: { ...scenario.home, ...trial.home },
    water: { ...scenario.water, ...trial.water },
    heat: { ...scenario.heat, ...trial.heat, tariff: scenario.heat.tariff },
    tariffs: { ...scenario.tariffs, ...Object.fromEntries(tariffs) },
  }
}

/** A scenario as a home. Figures that a side view had of its own become a copy of that home. */
export function fromVersion2(scenario: Scenario, opening: Opening): Home[] {
  const trials = Object.values(scenario.trials ?? {}).map((trial) => asTried(scenario, trial))
  const copies = trials.filter((tried) => !isSame(tried, scenario))
  // A link held only the trial of the view that it led to, and that is what it showed.
  if (opening.isLink) return [homeOf(copies[0] ?? scenario, opening)]
  return [scenario, ...copies].map((each, index) =>
    homeOf(each, { ...opening, id: `${opening.id}${'abc'[index]}` }),
  )
}
