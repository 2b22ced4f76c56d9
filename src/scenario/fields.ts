import type { Month } from '../common/month.ts'
import { defaultOf, readInputs } from '../pricing/inputs.ts'
import { prepare, type Section } from '../pricing/prepared.ts'
import type { Building, Input, NumberInput } from '../pricing/tariff/types.ts'
import type { Guess } from '../usage/guess.ts'
import { guessContract, guessUsagePower } from '../usage/power.ts'
import type { Chosen } from './choose-tariff.ts'
import { homeEntries } from './home.ts'
import type { Problem } from './problems.ts'
import type { Answer, Answers, Scenario } from './scenario.ts'
import type { End } from './usage.ts'

/** One of a tariff's inputs as its form shows it. */
export interface Field {
  id: string
  input: Input
  /** Its place in the form. */
  name: string
  /** What the field holds. */
  answer: Answer
  /** What stands in while a number field is empty. */
  standIn?: string
  guess?: Guess
}

export interface Fields {
  /** Only those that apply, in the tariff's order. */
  fields: Field[]
  inputs: Answers
  problems: Problem[]
}

export interface FieldSetting extends Chosen {
  scenario: Scenario
  section: Section
  month: Month
  /** The year's use, which power and flow are guessed from; unset while it is at fault. */
  yearUsage: string | undefined
  end: End
}

export function optionFor(input: Input, building: Building): string | undefined {
  if (input.type !== 'choice') return undefined
  return input.options.find((option) => [option.building].flat().includes(building))?.id
}

/** Worked from the usage, and so asked after it. */
export function followsUsage({ input }: Field): boolean {
  return input.type === 'number' && input.suggest !== undefined && input.suggest !== 'floorArea'
}

/** Left empty, so that it is worked from the usage. */
export function restsOnUsage(field: Field): boolean {
  return followsUsage(field) && field.answer === ''
}

/** The figure that a number field is priced with. */
export function figureOf({ input, answer, standIn }: Field): string | undefined {
  return input.type === 'number' ? (standIn ?? ((answer as string) || input.default)) : undefined
}

function openingAnswer(input: Input, building: Building): Answer {
  if (input.type === 'number') {
    return input.suggest || input.rangeIfUnknown ? '' : (input.example ?? input.default ?? '')
  }
  const preset = optionFor(input, building) ?? (defaultOf(input) as Answer | undefined)
  if (preset !== undefined || input.type === 'boolean') return preset ?? false
  const ids = input.options.map(({ id }) => id)
  return input.type === 'choice' ? (ids[0] ?? '') : ids
}

function suggestion(input: NumberInput, { yearUsage, end }: FieldSetting): Partial<Field> {
  const { suggest } = input
  if (!suggest || suggest === 'floorArea' || yearUsage === undefined) return {}
  if (suggest === 'annualUsage') return { standIn: yearUsage }
  const guess =
    suggest === 'usagePower' ? guessUsagePower(yearUsage) : guessContract(yearUsage, suggest)
  return { guess, standIn: guess[end] }
}

/** A link or a host's attribute can hold any kind of answer; a field can show only its own kind. */
function fitting(stored: Answer | undefined, opening: Answer): Answer {
  return stored !== undefined && typeof stored === typeof opening ? stored : opening
}

function fieldFor(id: string, input: Input, setting: FieldSetting): Field {
  const { scenario, key } = setting
  if (input.type === 'number' && input.suggest === 'floorArea') {
    return { id, input, name: 'home.floorArea', answer: homeEntries(scenario.home).floorArea }
  }
  const stored = scenario.tariffs[key]?.inputs?.[id]
  const opening = openingAnswer(input, scenario.home.building)
  // An empty choice follows the home again.
  const answer = stored === '' && input.type !== 'number' ? opening : fitting(stored, opening)
  const suggested = input.type === 'number' && answer === '' ? suggestion(input, setting) : {}
  return { id, input, name: `tariffs.${key}.inputs.${id}`, answer, ...suggested }
}

function check(all: readonly Field[], setting: FieldSetting): Fields {
  const inputs = Object.fromEntries(all.map(({ id, answer, standIn }) => [id, standIn ?? answer]))
  const read = readInputs(prepare(setting.tariff), setting.section, setting.month, inputs)
  const fields = all.filter(({ id }) => read.applying.includes(id))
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

/** The same fields after a change to the connection. One left alone keeps its present value. */
export function readChangedFields(setting: FieldSetting): Fields {
  const { scenario, key } = setting
  const after = allFields(setting).map((field): Field => {
    const name = `tariffs.${key}.changed.${field.id}`
    const answer = fitting(scenario.tariffs[key]?.changed?.[field.id], field.answer)
    if (answer === '' || answer === field.answer) return { ...field, name }
    return { id: field.id, input: field.input, name, answer }
  })
  return check(after, setting)
}
