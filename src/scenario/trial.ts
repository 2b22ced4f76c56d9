import { isSame, valueAt, withValue } from '../common/tree.ts'
import { isTownBound } from './home-changes.ts'
import type { Scenario, SideView, Trial } from './scenario.ts'

/** Each value that a side view may have of its own: its path in the trial and in the scenario. */
function placesIn(...scenarios: readonly Scenario[]): [inTrial: string[], inScenario: string[]][] {
  const keys = (path: string[]): string[] => [
    ...new Set(scenarios.flatMap((each) => Object.keys(valueAt(each, path) ?? {}))),
  ]
  const shared = [
    ['from'],
    ['yearlyRise'],
    ...['home', 'water', 'heat'].flatMap((part) => keys([part]).map((key) => [part, key])),
  ]
  return [
    ...shared.map((path): [string[], string[]] => [path, path]),
    ...keys(['tariffs']).flatMap((key) =>
      keys(['tariffs', key, 'inputs']).map((id): [string[], string[]] => [
        ['inputs', key, id],
        ['tariffs', key, 'inputs', id],
      ]),
    ),
  ]
}

/** The scenario as a side view has it. */
export function asTried(scenario: Scenario, view: SideView): Scenario {
  const trial = scenario.trials?.[view]
  if (!trial) return scenario
  const tariffs = Object.entries(trial.inputs ?? {}).map(([key, inputs]) => {
    const entries = scenario.tariffs[key]
    return [key, { ...entries, inputs: { ...entries?.inputs, ...inputs } }]
  })
  return {
    ...scenario,
    from: trial.from ?? scenario.from,
    yearlyRise: trial.yearlyRise ?? scenario.yearlyRise,
    home: { ...scenario.home, ...trial.home },
    water: { ...scenario.water, ...trial.water },
    heat: { ...scenario.heat, ...trial.heat },
    tariffs: { ...scenario.tariffs, ...(Object.fromEntries(tariffs) as Scenario['tariffs']) },
  }
}

export function withTrial(scenario: Scenario, view: SideView, trial: Trial | undefined): Scenario {
  const trials = withValue(scenario.trials ?? {}, [view], trial)
  return withValue(scenario, ['trials'], isSame(trials, {}) ? undefined : trials)
}

/**
 * Takes in a side view's edit. What it says of the home stays in that view. What only that view
 * asks, and prices that were pasted, go into the scenario itself.
 */
export function withTried(scenario: Scenario, view: SideView, tried: Scenario): Scenario {
  let trial: Trial | undefined
  for (const [inTrial, path] of placesIn(scenario, tried)) {
    const value = valueAt(tried, path)
    const differs = value !== undefined && !isSame(value, valueAt(scenario, path))
    if (differs) trial = withValue(trial, inTrial, value)
  }
  let next: Scenario = { ...scenario, withVat: tried.withVat, connection: tried.connection }
  for (const [key, entries] of Object.entries(tried.tariffs)) {
    for (const part of ['changed', 'ownConnection', 'publication'] as const) {
      const isNew = !isTownBound(key) && entries?.[part] !== scenario.tariffs[key]?.[part]
      if (isNew) next = withValue(next, ['tariffs', key, part], entries?.[part])
    }
  }
  return withTrial(next, view, trial)
}

/** A host's new starting value holds in the side views too. */
export function withTrialsOverruled(before: Scenario, after: Scenario): Scenario {
  const changed = placesIn(before, after).filter(
    ([, path]) => !isSame(valueAt(before, path), valueAt(after, path)),
  )
  return Object.keys(after.trials ?? {})
    .flatMap((view) => changed.map(([inTrial]) => ['trials', view, ...inTrial]))
    .filter((path) => valueAt(after, path) !== undefined)
    .reduce((scenario, path) => withValue(scenario, path, undefined), after)
}
