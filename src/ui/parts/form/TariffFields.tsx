import type { ReactNode } from 'react'
import { valueAt } from '../../../common/tree.ts'
import { type Field, followsUsage, guessedOption } from '../../../scenario/fields.ts'
import { buildingOf } from '../../../scenario/home.ts'
import { unbroken } from '../../context/language/formats.ts'
import { useWords } from '../../context/language/words.ts'
import { Fold } from '../../kit/Fold.tsx'
import { useEdit, useEntered, useScenarioForm } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { CheckField, ChoiceField } from './choices.tsx'
import { PriceDoubt } from './doubts.tsx'
import { AreaDoubt } from './HomeFields.tsx'
import { MultipleField } from './MultipleField.tsx'
import { NumberField } from './NumberField.tsx'
import { useHasProblem } from '../../context/use-field.ts'
import type { ScenarioPath } from '../../../scenario/scenario.ts'

interface Props {
  fields: readonly Field[]
  /** Picking a kind of home here also changes it for the estimates and the other tariffs. */
  leadsHome?: boolean
}

export function ExampleMark({ text }: { text: string }): ReactNode {
  const { t } = useWords()
  return (
    <p className="guess">
      <span className="tag">{t('home.example')}</span> {text}
    </p>
  )
}

function TariffField({ field, leadsHome }: { field: Field; leadsHome?: boolean }): ReactNode {
  const { t, text } = useWords()
  const { tariffs, site } = useWorkspace()
  const edit = useEdit()
  const building = useEntered(({ home }) => buildingOf(home))
  const { input, name, answer, standIn, guess } = field
  const shared = { name, label: text(input.label), hint: input.help && unbroken(text(input.help)) }
  const isUntouched = useEntered((scenario) => (valueAt(scenario, name.split('.')) ?? '') === '')
  // On the site, the visitor has described the home that a form opens with.
  const example = !site &&
    isUntouched &&
    !standIn &&
    !input.rare &&
    (answer !== '' || 'default' in input) &&
    !name.includes('.changed.') && <ExampleMark text={t('guess.example')} />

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
        {standIn && !guess && followsUsage(field) && (
          <p className="guess">{t('guess.fromUsage')}</p>
        )}
        {example}
        {name === 'home.floorArea' && <AreaDoubt />}
        {input.includesVat && <PriceDoubt price={answer as string} unit={input.unit} />}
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
      <MultipleField {...shared} value={answer as string[]} options={options} repeats={repeats} />
    )
  }
  const guessed = options.find(([id]) => id === guessedOption(input, building)?.value)
  const pickHome = (value: string): void => {
    const kind = input.options.find(({ id }) => id === value)?.building
    const isNewHome = typeof kind === 'string' && kind !== building
    edit(isNewHome ? { type: 'kindChosen', kind, tariffs } : { type: 'typed', path: name, value })
  }
  return (
    <ChoiceField
      {...shared}
      value={answer as string}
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
      onPick={leadsHome ? pickHome : undefined}
    />
  )
}

export function TariffFields({ fields, leadsHome }: Props): ReactNode {
  return fields.map((field) => <TariffField key={field.name} field={field} leadsHome={leadsHome} />)
}

interface MoreProps {
  fields: readonly Field[]
  /** The names of the other fields among `children`. */
  names?: readonly ScenarioPath[]
  /** Fields among them that are set elsewhere too, and so open it only when at fault. */
  watched?: readonly ScenarioPath[]
  children?: ReactNode
}

/** The rare fields of a tariff, and any others that few people need. */
export function MoreOptions({ fields, names = [], watched = [], children }: MoreProps): ReactNode {
  const { t } = useWords()
  const rare = fields.filter(({ input }) => input.rare)
  const inside = [...names, ...rare.map(({ name }) => name)]
  const faulty = useHasProblem((name) => [...inside, ...watched].includes(name))
  const { scenario } = useScenarioForm()
  if (rare.length === 0 && !children) return null
  return (
    <Fold
      title={t('form.more')}
      startOpen={inside.some((name) => valueAt(scenario(), name.split('.')))}
      demand={faulty}
    >
      <TariffFields fields={rare} />
      {children}
    </Fold>
  )
}
