import { isMonth } from '../common/month.ts'
import type { Chosen } from '../scenario/choose-tariff.ts'
import { readEntry } from '../scenario/entry.ts'
import {
  type Answer,
  BUILDINGS,
  ELSEWHERE,
  newScenario,
  type Scenario,
} from '../scenario/scenario.ts'
import { LISTS } from '../tariffs/catalogue.ts'
import { STATIONS } from '../usage/climate.ts'
import type { Attributes } from './contract.ts'

/** Writes one attribute into a scenario. False if its value makes no sense. */
type Setter = (scenario: Scenario, value: string, chosen: Chosen) => boolean

/** In an attribute a point is always a decimal point. */
function entry(value: unknown): string {
  return readEntry(String(value), 'en')
}

const setInputs: Setter = (scenario, json, { key, tariff }) => {
  let given: [string, unknown][]
  try {
    given = Object.entries(JSON.parse(json || '{}') as object)
  } catch {
    return false
  }
  const declared = new Map(Object.entries(tariff.inputs ?? {}))
  const inputs: Record<string, Answer> = {}
  for (const [id, value] of given) {
    const input = declared.get(id)
    if (input?.type === 'number' && input.suggest === 'floorArea')
      scenario.home.floorArea = entry(value)
    else if (input?.type === 'number') inputs[id] = entry(value)
    else if (input?.type === 'boolean') inputs[id] = value === true
    else if (input?.type === 'choice') inputs[id] = String(value)
    else if (input) inputs[id] = [value].flat().map(String)
  }
  scenario.tariffs[key] = { ...scenario.tariffs[key], inputs }
  return given.every(([id]) => declared.has(id))
}

const SETTERS: Record<string, Setter> = {
  from(scenario, value) {
    scenario.from = isMonth(value) ? value : ''
    return scenario.from === value
  },
  usage(scenario, value, { tariff }) {
    Object.assign(scenario[tariff.service], { year: entry(value), mode: 'year', inKwh: false })
    return true
  },
  building({ home }, value, { tariff }) {
    home.building = BUILDINGS.find((each) => each === value) ?? tariff.buildings?.[0] ?? 'detached'
    return !value || home.building === value
  },
  'floor-area'({ home }, value) {
    home.floorArea = value ? entry(value) : null
    return true
  },
  people({ home }, value) {
    home.people = value ? entry(value) : null
    return true
  },
  station({ home }, value, { key }) {
    const station = STATIONS.find((each) => each === value)
    home.station = station ?? home.station
    home.town = (!station && LISTS.get(key)?.towns[0]) || ELSEWHERE
    return !value || station !== undefined
  },
  vat(scenario, value) {
    scenario.withVat = value !== 'excluded'
    return ['', 'included', 'excluded'].includes(value)
  },
  // It is the calculator's setting, not the scenario's, so it is only checked here.
  indexed: (_, value) => ['', 'true', 'false', 'indexed'].includes(value),
  inputs: setInputs,
}

export interface Started {
  scenario: Scenario
  /** The attributes whose values could not be used. */
  ignored: string[]
}

/** Given the earlier attributes, writes only those that differ, and leaves what the user typed. */
export function withStartingValues(
  chosen: Chosen,
  attributes: Attributes,
  earlier?: { attributes: Attributes; scenario: Scenario },
): Started {
  const scenario = earlier ? structuredClone(earlier.scenario) : newScenario()
  const ignored = Object.entries(SETTERS)
    .filter(([name]) => !earlier || earlier.attributes[name] !== attributes[name])
    .filter(([name, set]) => !set(scenario, attributes[name]?.trim() ?? '', chosen))
    .map(([name]) => name)
  return { scenario, ignored }
}
