import { addMonths, isMonth, laterOf, type Month } from '../../common/month.ts'
import { isSame } from '../../common/tree.ts'
import type { Chosen } from '../../home/cost/choose-tariff.ts'
import { isFigure, MAX_TYPED, readEntry } from '../../home/entry.ts'
import {
  type Answer,
  BUILDINGS,
  ELSEWHERE,
  type Facts,
  type Home,
  newHome,
} from '../../home/home.ts'
import { STATIONS } from '../../home/usage/climate.ts'
import { blankYear, inHeatUnit, usualYearOf } from '../../home/usage/usual-year.ts'
import { checkOption } from '../../pricing/input-checks.ts'
import { prepare } from '../../pricing/prepared.ts'
import type { Input, Tariff } from '../../pricing/tariff/types.ts'
import type { Edit } from '../../storage/edits.ts'
import { shownHome } from '../../storage/state.ts'
import type { Store } from '../../storage/store.ts'
import { townOf } from '../../tariffs/catalogue.ts'
import { PLACES } from '../../tariffs/towns.ts'
import type { Attributes } from '../../ui/embedding/contract.ts'

/** What one attribute does to the home, and whether its value made sense. */
type Setter = (
  value: string,
  setting: Chosen & { today: Month; home: Home },
  earlier?: string,
) => { edits: Edit[]; isUsable: boolean }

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

/** An embed has one building, so its records follow a change of town or kind. */
function described(facts: Partial<Facts>, { key, tariff }: Chosen): Edit {
  return { type: 'described', facts, movingRecords: new Map([[key, tariff]]) }
}

/** Only the inputs that differ from the earlier attribute's are written. */
const setInputs: Setter = (json, chosen, earlier) => {
  const { key, tariff } = chosen
  const given = inputsIn(json)
  const before = inputsIn(earlier)
  if (!given) return { edits: [], isUsable: false }
  const declared = new Map(Object.entries(tariff.inputs ?? {}))
  const edits = [...declared]
    .filter(([id]) => !isSame(given.get(id), before?.get(id)))
    .map(([id, input]): Edit => {
      const answer = given.has(id) ? answerFor(input, given.get(id)) : undefined
      return input.type === 'number' && input.suggest === 'floorArea'
        ? described({ floorArea: (answer as string | undefined) ?? null }, chosen)
        : {
            type: 'inputsAnswered',
            service: tariff.service,
            tariff: key,
            answers: { [id]: answer },
          }
    })
  return { edits, isUsable: [...given].every(([id, value]) => isAnswer(declared.get(id), value)) }
}

const SETTERS: Record<string, Setter> = {
  from(value, { tariff, today, home }) {
    const from = isMonth(value) ? value : comingStart(tariff, today)
    const connection = { ...home.questions.connection, month: '' }
    return {
      edits: [
        { type: 'settingsChanged', settings: { from } },
        { type: 'questionsAnswered', questions: { connection } },
      ],
      isUsable: !value || (from === value && value >= prepare(tariff).firstMonth),
    }
  },
  usage(value, { tariff: { service }, today, home }) {
    const year = usualYearOf(home[service], home.facts) ?? blankYear(home.facts, today)
    const record = { ...inHeatUnit(year, home.facts, false), total: entry(value), byMonth: false }
    return {
      edits: [
        { type: 'recordTyped', service, record },
        { type: 'questionsAnswered', questions: { asMetered: {} } },
      ],
      isUsable: isAmount(value),
    }
  },
  building(value, chosen) {
    const sold = chosen.tariff.buildings ?? BUILDINGS
    const building = sold.find((each) => each === value) ?? sold[0] ?? 'detached'
    return { edits: [described({ building }, chosen)], isUsable: !value || building === value }
  },
  'floor-area': (value, chosen) => ({
    edits: [described({ floorArea: value ? entry(value) : null }, chosen)],
    isUsable: isAmount(value),
  }),
  people: (value, chosen) => ({
    edits: [described({ people: value ? entry(value) : null }, chosen)],
    isUsable: isAmount(value),
  }),
  station(value, chosen) {
    const own = townOf(chosen.tariff) ?? ''
    const station = STATIONS.find((each) => each === value)
    const town = !station && PLACES.has(own) ? own : ELSEWHERE
    return {
      edits: [described({ town, ...(station && { station }) }, chosen)],
      isUsable: !value || station !== undefined,
    }
  },
  vat: (value) => ({
    edits: [{ type: 'settingsChanged', settings: { withVat: value !== 'excluded' } }],
    isUsable: ['', 'included', 'excluded'].includes(value),
  }),
  inputs: setInputs,
}

/** The home that an embed opens on. Its year is shared out from the first month that it shows. */
export function openingHome({ tariff }: Chosen, { from = '' }: Attributes, today: Month): Home {
  const start = isMonth(from.trim()) ? from.trim() : comingStart(tariff, today)
  return newHome('embedded', start || laterOf(today, prepare(tariff).firstMonth))
}

/**
 * Writes the attributes that differ from the earlier ones, and leaves the rest as the visitor has
 * them. Gives the names of those whose values could not be used.
 */
export function writeStartingValues(
  store: Store,
  chosen: Chosen & { today: Month },
  attributes: Attributes,
  earlier?: Attributes,
): string[] {
  const ignored: string[] = []
  for (const [name, set] of Object.entries(SETTERS)) {
    const setting = { ...chosen, home: shownHome(store.current()) }
    const { edits, isUsable } = set(attributes[name]?.trim() ?? '', setting, earlier?.[name])
    if (!isUsable) ignored.push(name)
    if (earlier && earlier[name] === attributes[name]) continue
    for (const edit of edits) store.send({ type: 'edited', edit })
  }
  return ignored
}
