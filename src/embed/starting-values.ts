import { isMonth } from '../common/month.ts'
import { isSame, withValue } from '../common/tree.ts'
import type { Input } from '../pricing/tariff/types.ts'
import type { Chosen } from '../scenario/choose-tariff.ts'
import { MAX_TYPED, readEntry } from '../scenario/entry.ts'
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
type Setter = (scenario: Scenario, value: string, chosen: Chosen, earlier?: string) => boolean

/** In an attribute a point is always a decimal point. */
function entry(value: unknown): string {
  return readEntry(String(value).slice(0, MAX_TYPED), 'en')
}

function inputsIn(json = ''): Map<string, unknown> | undefined {
  try {
    return new Map(Object.entries(JSON.parse(json.trim() || '{}') as object))
  } catch {
    return undefined
  }
}

function answerFor(input: Input, value: unknown): Answer {
  if (input.type === 'number') return entry(value)
  const option = (each: unknown): string => String(each).slice(0, MAX_TYPED)
  if (input.type === 'boolean') return value === true
  return input.type === 'choice' ? option(value) : [value].flat().map(option)
}

/** Only the inputs that differ from the earlier attribute's are written. */
const setInputs: Setter = (scenario, json, { key, tariff }, earlier) => {
  const [given, before = new Map<string, unknown>()] = [inputsIn(json), inputsIn(earlier)]
  if (!given) return false
  const declared = new Map(Object.entries(tariff.inputs ?? {}))
  for (const [id, input] of declared) {
    if (isSame(given.get(id), before.get(id))) continue
    const answer = given.has(id) ? answerFor(input, given.get(id)) : undefined
    if (input.type === 'number' && input.suggest === 'floorArea') {
      scenario.home.floorArea = (answer as string | undefined) ?? null
    } else scenario.tariffs = withValue(scenario.tariffs, [key, 'inputs', id], answer)
  }
  return [...given.keys()].every((id) => declared.has(id))
}

const SETTERS: Record<string, Setter> = {
  from(scenario, value) {
    scenario.from = isMonth(value) ? value : ''
    return scenario.from === value
  },
  usage(scenario, value, { tariff }) {
    Object.assign(scenario[tariff.service], {
      year: entry(value),
      mode: 'year',
      inKwh: false,
      asMetered: false,
    })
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
    .filter(
      ([name, set]) =>
        !set(scenario, attributes[name]?.trim() ?? '', chosen, earlier?.attributes[name]),
    )
    .map(([name]) => name)
  return { scenario, ignored }
}
