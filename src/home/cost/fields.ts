import type { Month } from '../../common/month.ts'
import { defaultOf, readInputs } from '../../pricing/inputs.ts'
import { prepare, type Section } from '../../pricing/prepared.ts'
import type { Building, Input, Tariff } from '../../pricing/tariff/types.ts'
import type { TypeBuilding } from '../../tariffs/type-buildings.ts'
import type { Entry } from '../entry.ts'
import { buildingOf, homeEntries } from '../facts.ts'
import type { Answer, Answers, PowerRecord } from '../home.ts'
import type { Problem } from '../problems.ts'
import type { Guess } from '../usage/guess.ts'
import { measuredFigure, powerIn } from '../usage/power-records.ts'
import { guessContract, guessUsagePower } from '../usage/power.ts'
import type { Bound } from '../usage/read-usage.ts'
import type { Chosen } from './choose-tariff.ts'
import type { Demand } from './demand.ts'

/** The name of a tariff's input that is the home's own floor area. */
export const FLOOR_AREA = 'facts.floorArea'

/** One of a tariff's inputs as its form shows it. */
export interface Field {
  id: string
  input: Input
  /** As a `Problem` names it. */
  name: string
  /** What the field holds. */
  answer: Answer
  /** What stands in while the field is empty. */
  standIn?: string
  /** Set when the stand-in is our guess: how far off it may be. */
  bounds?: Record<'low' | 'high', string>
  /** The reasoning behind a guessed number. */
  guess?: Guess
  /** Set when the stand-in was measured: the start of the fee that it is for. */
  measuredFor?: Month
  /** The period of its figure, where the unit names none. */
  per?: 'month' | 'year'
}

export interface Fields {
  /** Only those that apply, in the tariff's order. */
  fields: Field[]
  inputs: Answers
  problems: Problem[]
}

export interface FieldSetting extends Chosen {
  building: Building
  floorArea: Entry
  answers: Answers
  section: Section
  month: Month
  /** The year's use, which power and flow are guessed from; unset while it is at fault. */
  yearUsage: string | undefined
  bound: Bound
  power?: PowerRecord
}

export function fieldSetting(
  { facts, usage, contract, powerRecords }: Demand,
  { key, tariff }: Chosen,
  section: Section,
  month: Month,
  bound: Bound,
): FieldSetting {
  const building = buildingOf(facts)
  const { floorArea } = homeEntries(facts)
  const answers = contract.inputs[key] ?? {}
  const yearUsage = usage?.[bound].total
  const power = powerIn(powerRecords, month)
  return { key, tariff, building, floorArea, answers, section, month, yearUsage, bound, power }
}

/** Holds a price from the user's bill. */
export function isPriceField({ input }: Field): boolean {
  return input.type === 'number' && input.includesVat !== undefined
}

export function optionFor(input: Input, building: Building): string | undefined {
  if (input.type !== 'choice') return undefined
  return input.options.find((option) => [option.building].flat().includes(building))?.id
}

/** Worked from the usage, and so asked after it. */
export function followsUsage({ input }: Pick<Field, 'input'>): boolean {
  return input.type === 'number' && input.suggest !== undefined && input.suggest !== 'floorArea'
}

/** Left empty, so that it is worked from the usage. */
export function restsOnUsage(field: Field): boolean {
  return followsUsage(field) && field.answer === '' && !field.measuredFor
}

/** The figure that a number field is priced with. */
export function figureOf({ input, answer, standIn }: Field): string | undefined {
  return input.type === 'number' ? (standIn ?? ((answer as string) || input.default)) : undefined
}

/** The option that such a building most likely has, between its two neighbours. */
export function guessedOption(input: Input, building: Building): Record<Bound, string> | undefined {
  if (input.type !== 'choice') return undefined
  const ids = input.options.map(({ id }) => id)
  const index = input.options.findIndex(({ guessFor }) => guessFor?.includes(building))
  const value = ids[index]
  if (value === undefined) return undefined
  return { value, low: ids[index - 1] ?? value, high: ids[index + 1] ?? value }
}

function openingAnswer(input: Input, building: Building): Answer {
  if (input.type === 'number') {
    return input.suggest || input.rangeIfUnknown ? '' : (input.example ?? input.default ?? '')
  }
  if (guessedOption(input, building)) return ''
  const preset = optionFor(input, building) ?? (defaultOf(input) as Answer | undefined)
  if (preset !== undefined || input.type === 'boolean') return preset ?? false
  const ids = input.options.map(({ id }) => id)
  return input.type === 'choice' ? (ids[0] ?? '') : ids
}

function suggestion(input: Input, setting: FieldSetting): Partial<Field> {
  const { yearUsage, bound, building, power } = setting
  const measured = power && measuredFigure(input, power)
  if (measured) return { standIn: measured, measuredFor: power.from }
  if (input.type !== 'number') {
    const bounds = guessedOption(input, building)
    return bounds ? { bounds, standIn: bounds[bound] } : {}
  }
  const { suggest } = input
  if (!suggest || suggest === 'floorArea' || yearUsage === undefined) return {}
  if (suggest === 'annualUsage') return { standIn: yearUsage }
  const guess =
    suggest === 'usagePower' ? guessUsagePower(yearUsage) : guessContract(yearUsage, suggest)
  return { guess, bounds: guess, standIn: guess[bound] }
}

/** A link or a host's attribute can hold any kind of answer; a field can show only its own kind. */
function fitting(stored: Answer | undefined, opening: Answer): Answer {
  return stored !== undefined && typeof stored === typeof opening ? stored : opening
}

function fieldFor(id: string, input: Input, setting: FieldSetting): Field {
  const { key, building, floorArea, answers } = setting
  if (input.type === 'number' && input.suggest === 'floorArea') {
    return { id, input, name: FLOOR_AREA, answer: floorArea }
  }
  const stored = answers[id]
  const opening = openingAnswer(input, building)
  // An empty choice follows the home again.
  const answer = stored === '' && input.type !== 'number' ? opening : fitting(stored, opening)
  const suggested = answer === '' ? suggestion(input, setting) : {}
  return { id, input, name: `inputs.${key}.${id}`, answer, ...suggested }
}

function periodOf(input: Input, inputs: Answers): Field['per'] {
  if (input.type !== 'number') return undefined
  const period = input.suggest === 'annualUsage' ? 'year' : inputs[input.perInput ?? '']
  return period === 'month' || period === 'year' ? period : undefined
}

function check(all: readonly Field[], setting: FieldSetting): Fields {
  const inputs = Object.fromEntries(all.map(({ id, answer, standIn }) => [id, standIn ?? answer]))
  const read = readInputs(prepare(setting.tariff), setting.section, setting.month, inputs)
  const fields = all
    .filter(({ id }) => read.applying.includes(id))
    .map((field) => ({ ...field, per: periodOf(field.input, inputs) }))
  const problems = fields.flatMap((field) => {
    const { id, name, input } = field
    const issue = read.issues.find((each) => each.field === id)
    // A figure that is worked from the usage is not to blame for a fault in the usage.
    const excused = restsOnUsage(field) && setting.yearUsage === undefined
    return issue && !excused ? [{ ...issue, name, label: input.label }] : []
  })
  return { fields, inputs, problems }
}

function allFields(setting: FieldSetting): Field[] {
  return [...prepare(setting.tariff).inputs].map(([id, input]) => fieldFor(id, input, setting))
}

export function readFields(setting: FieldSetting): Fields {
  return check(allFields(setting), setting)
}

/** What a tariff's inputs are for a type building of which nothing more is known. */
export function typeBuildingInputs(
  tariff: Tariff,
  { building, usage, floorArea = '' }: TypeBuilding,
  month: Month,
  section: Section = tariff,
): Answers {
  const known = { building, floorArea, yearUsage: usage, answers: {} }
  return readFields({ key: tariff.id, tariff, ...known, section, month, bound: 'value' }).inputs
}

/** The same fields after a change to the connection. One left alone keeps its present value. */
export function readChangedFields(setting: FieldSetting, changed: Answers): Fields {
  const { key } = setting
  const after = allFields(setting).map((field): Field => {
    const name = `changed.${key}.${field.id}`
    const answer = fitting(changed[field.id], field.answer)
    if (answer === field.answer || (answer === '' && field.input.type !== 'number'))
      return { ...field, name }
    // An emptied field stays empty, and the figure before the change stands in.
    if (answer === '') return { ...field, name, answer, standIn: figureOf(field) }
    return { id: field.id, input: field.input, name, answer }
  })
  return check(after, setting)
}
