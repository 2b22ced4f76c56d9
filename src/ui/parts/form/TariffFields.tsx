import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { valueAt } from '../../../common/tree.ts'
import type { Chosen } from '../../../home/cost/choose-tariff.ts'
import { type Field, FLOOR_AREA, guessedOption, restsOnUsage } from '../../../home/cost/fields.ts'
import { buildingOf } from '../../../home/facts.ts'
import type { Answer, Answers } from '../../../home/home.ts'
import { contractOf } from '../../../home/records.ts'
import { useDescribe, useEdit, useEntered } from '../../context/home.tsx'
import { unbroken } from '../../context/language/formats.ts'
import { useWords } from '../../context/language/words.ts'
import { useWorkspace } from '../../context/workspace.ts'
import { CheckField, ChoiceField } from './choices.tsx'
import { FactsForm } from './FactsForm.tsx'
import { Form } from './Form.tsx'
import { AreaWarning } from './HomeFields.tsx'
import { MultipleField } from './MultipleField.tsx'
import { NumberField } from './NumberField.tsx'
import { PriceWarning } from './warnings.tsx'

export function ExampleMark({ text }: { text: string }): ReactNode {
  const { t } = useWords()
  return (
    <p className="guess">
      <span className="tag">{t('home.example')}</span> {text}
    </p>
  )
}

interface FieldProps {
  field: Field
  /** Marks it as holding an example's value. */
  isExample: boolean
  /** Picking a kind of home here also changes it for the estimates and the other tariffs. */
  leadsHome?: boolean
}

function TariffField({ field, isExample, leadsHome }: FieldProps): ReactNode {
  const { t, text, month } = useWords()
  const { tariffs, site } = useWorkspace()
  const describe = useDescribe()
  const building = useEntered(({ facts }) => buildingOf(facts))
  const { input, answer, standIn, guess, measuredFor } = field
  const isArea = field.name === FLOOR_AREA
  const shared = {
    name: isArea ? 'floorArea' : field.id,
    label: text(input.label),
    hint: input.help && unbroken(text(input.help)),
  }
  const example = isExample && <ExampleMark text={t('guess.example')} />

  if (input.type === 'boolean') return <CheckField {...shared} opening={answer === true} />
  if (input.type === 'number') {
    return (
      <NumberField
        {...shared}
        opening={answer as string}
        per={field.per}
        unit={input.unit}
        standIn={standIn ?? (input.rangeIfUnknown ? undefined : input.default)}
        guess={guess}
        signed={input.min.startsWith('-')}
      >
        {measuredFor && (
          <p className="guess">{t('guess.measured', { from: month(measuredFor) })}</p>
        )}
        {standIn && !guess && restsOnUsage(field) && (
          <p className="guess">{t('guess.fromUsage')}</p>
        )}
        {example}
        {isArea && <AreaWarning />}
        {input.includesVat && <PriceWarning price={answer as string} unit={input.unit} />}
      </NumberField>
    )
  }

  const sold = site ? undefined : [...tariffs.values()][0]?.buildings
  const options = input.options
    .filter(({ building: kinds }) => !kinds || !sold || sold.some((each) => kinds.includes(each)))
    .map(({ id, label }) => [id, text(label)] as const)
  if (input.type !== 'choice') {
    const repeats = input.type === 'list'
    return (
      <MultipleField {...shared} opening={answer as string[]} options={options} repeats={repeats} />
    )
  }
  const guessed = options.find(([id]) => id === guessedOption(input, building)?.value)
  function pickHome(value: string): boolean {
    const kind = input.type === 'choice' && input.options.find(({ id }) => id === value)?.building
    if (typeof kind !== 'string' || kind === building) return false
    describe({ building: kind })
    return true
  }
  return (
    <ChoiceField
      {...shared}
      opening={answer as string}
      options={guessed ? [['', t('guess.option', { option: guessed[1] })], ...options] : options}
      radios={options.length <= 4 && !guessed ? 'column' : undefined}
      after={
        example ||
        (standIn && (
          <p className="guess">
            <span className="tag">{t('guess.tag')}</span> {t('guess.usualOption')}
          </p>
        ))
      }
      takeOver={leadsHome ? pickHome : undefined}
    />
  )
}

/** The tariff sets the rules of its inputs, so their faults come from pricing. */
const schema = z.record(
  z.string(),
  z.nullable(z.union([z.string(), z.boolean(), z.array(z.string())])),
)

interface AnswersProps {
  scope: string
  fields: readonly Field[]
  answers: Answers | undefined
  marksExamples?: boolean
  leadsHome?: boolean
  onAnswer(answers: Answers): void
}

/** A form of some of a tariff's inputs. */
export function AnswerFields(props: AnswersProps): ReactNode {
  const { scope, fields, answers, marksExamples, leadsHome, onAnswer } = props
  const hasArea = useEntered(({ facts }) => facts.floorArea !== null)
  if (fields.length === 0) return null
  const stored = (id: string): Answer | undefined => valueAt(answers, [id]) as Answer | undefined
  const values = Object.fromEntries(fields.map(({ id }) => [id, stored(id) ?? null]))

  function draw(field: Field): ReactNode {
    const { id, name, input, answer, standIn } = field
    const isUntouched = name === FLOOR_AREA ? !hasArea : (stored(id) ?? '') === ''
    const hasValue = answer !== '' || 'default' in input
    const isExample = !!marksExamples && isUntouched && hasValue && !standIn && !input.rare
    const drawn = (
      <TariffField key={name} field={field} isExample={isExample} leadsHome={leadsHome} />
    )
    return name === FLOOR_AREA ? <FactsForm key={name}>{drawn}</FactsForm> : drawn
  }

  return (
    <Form
      schema={schema}
      scope={scope}
      values={values}
      onChange={(typed, [id = '']) => onAnswer({ [id]: typed[id] ?? undefined })}
    >
      {fields.map(draw)}
    </Form>
  )
}

export function useAnswers({ key, tariff }: Chosen): Answers | undefined {
  return useEntered((home) => contractOf(home[tariff.service], home.facts).inputs[key])
}

interface Props {
  of: Chosen
  fields: readonly Field[]
  leadsHome?: boolean
}

/** A tariff's inputs, as the home's contract has them. */
export function TariffFields({ of, ...rest }: Props): ReactNode {
  const { site } = useWorkspace()
  const edit = useEdit()
  const { service } = of.tariff
  return (
    <AnswerFields
      {...rest}
      scope={`inputs.${of.key}`}
      answers={useAnswers(of)}
      // On the site, the visitor has described the home that a form opens with.
      marksExamples={!site}
      onAnswer={(answers) => edit({ type: 'inputsAnswered', service, tariff: of.key, answers })}
    />
  )
}
