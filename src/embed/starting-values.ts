import { addMonths, isMonth, type Month } from '../common/month.ts'
import { isSame, withValue } from '../common/tree.ts'
import { checkOption } from '../pricing/input-checks.ts'
import { prepare } from '../pricing/prepared.ts'
import type { Input, Tariff } from '../pricing/tariff/types.ts'
import type { Chosen } from '../scenario/choose-tariff.ts'
import { isFigure, MAX_TYPED, readEntry } from '../scenario/entry.ts'
import {
  type Answer,
  BUILDINGS,
  ELSEWHERE,
  newScenario,
  type Scenario,
} from '../scenario/scenario.ts'
import { townOf } from '../tariffs/catalogue.ts'
import { PLACES } from '../tariffs/towns.ts'
import { STATIONS } from '../usage/climate.ts'
import type { Attributes } from './contract.ts'

/** Writes one attribute into a scenario. False if its value makes no sense. */
type Setter = (
  scenario: Scenario,
  value: string,
  chosen: Chosen & { today: Month },
  earlier?: string,
) => boolean

/** In an attribute a point is always a decimal point. */
function entry(value: unknown): string {
  return readEntry(String(value).slice(0, MAX_TYPED), 'en')
}

function isAmount(value: string): boolean {
  return value === '' || /^\d/.test(entry(value))
}

/** Prices that start next month, or after the present ones have run out, are the ones to show. */
function comingStart(tariff: Tariff, today: Month): Month | '' {
  const prepared = prepare(tariff)
  const [next = ''] = (tariff.lists ?? []).flatMap(({ from }) => (from > today ? from : [])).sort()
  const hasRunOut = [...prepared.listings.keys()].every(
    (name) => prepared.standing(name, today)?.status === 'carried',
  )
  const isDue = today >= prepared.firstMonth && next <= addMonths(today, hasRunOut ? 12 : 1)
  return isDue ? next : ''
}

function isAnswer(input: Input | undefined, value: unknown): boolean {
  if (!input) return false
  if (input.type === 'number') return isFigure(entry(value))
  return !checkOption(input.type === 'boolean' ? value : answerFor(input, value), input).fault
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
  return [...given].every(([id, value]) => isAnswer(declared.get(id), value))
}

const SETTERS: Record<string, Setter> = {
  from(scenario, value, { tariff, today }) {
    scenario.from = isMonth(value) ? value : comingStart(tariff, today)
    return !value || (scenario.from === value && value >= prepare(tariff).firstMonth)
  },
  usage(scenario, value, { tariff }) {
    Object.assign(scenario[tariff.service], {
      year: entry(value),
      mode: 'year',
      inKwh: false,
      asMetered: false,
    })
    return isAmount(value)
  },
  building({ home }, value, { tariff }) {
    const sold = tariff.buildings ?? BUILDINGS
    home.building = sold.find((each) => each === value) ?? sold[0] ?? 'detached'
    return !value || home.building === value
  },
  'floor-area'({ home }, value) {
    home.floorArea = value ? entry(value) : null
    return isAmount(value)
  },
  people({ home }, value) {
    home.people = value ? entry(value) : null
    return isAmount(value)
  },
  station({ home }, value, { tariff }) {
    const town = townOf(tariff) ?? ''
    const station = STATIONS.find((each) => each === value)
    home.station = station ?? home.station
    home.town = !station && PLACES.has(town) ? town : ELSEWHERE
    return !value || station !== undefined
  },
  vat(scenario, value) {
    scenario.withVat = value !== 'excluded'
    return ['', 'included', 'excluded'].includes(value)
  },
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
  today: Month,
  earlier?: { attributes: Attributes; scenario: Scenario },
): Started {
  const scenario = earlier ? structuredClone(earlier.scenario) : newScenario()
  const ignored = Object.entries(SETTERS)
    .filter(([name]) => !earlier || earlier.attributes[name] !== attributes[name])
    .filter(
      ([name, set]) =>
        !set(
          scenario,
          attributes[name]?.trim() ?? '',
          { ...chosen, today },
          earlier?.attributes[name],
        ),
    )
    .map(([name]) => name)
  return { scenario, ignored }
}
