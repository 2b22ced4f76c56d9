import type { ReactNode } from 'react'
import { valueAt, withValue } from '../../common/tree.ts'
import { useAnswer, useEntered, useFacts } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { useHasProblem } from '../../ui/context/problems.ts'
import { Fold } from '../../ui/kit/Fold.tsx'
import { ChoiceField } from '../../ui/parts/form/choices.tsx'
import { FactsForm } from '../../ui/parts/form/FactsForm.tsx'
import { Form, useField } from '../../ui/parts/form/Form.tsx'
import { BuildingField } from '../../ui/parts/form/HomeFields.tsx'
import { NumberField } from '../../ui/parts/form/NumberField.tsx'
import { MonthField } from '../../ui/parts/form/PeriodFields.tsx'
import { SetAsideNotice } from '../../ui/parts/form/SetAsideNotice.tsx'
import { TariffFields } from '../../ui/parts/form/TariffFields.tsx'
import { TownField } from '../../ui/parts/form/TownField.tsx'
import { OtherUnit, PriceWarning } from '../../ui/parts/form/warnings.tsx'
import { factsOf, type Fuel, FUELS } from './fuels.ts'
import { joiningFormSchema, joiningValues } from './joining-schema.ts'
import type { Joining } from './joining.ts'

function FuelFields({ joining, fuel }: { joining: Joining; fuel: Fuel }): ReactNode {
  const { t } = useWords('joining')
  const { kilograms, result } = joining
  const { unit, priceUnit, price } = factsOf(fuel)
  const { change: setAmount } = useField<string>(`${fuel}.amount`)
  const { value: typedPrice } = useField<string>(`${fuel}.price`)
  return (
    <div className="form">
      <NumberField
        name={`${fuel}.amount`}
        label={t(`labels.joining.amount.${fuel}`)}
        hint={t(`joining:amountHint.${fuel}`)}
        unit={unit}
        per="year"
      >
        {kilograms && (
          <OtherUnit
            question={t('joining:meantKg')}
            figure={kilograms}
            typedIn="kg"
            unit={unit}
            onPick={setAmount}
          />
        )}
        {result.kind === 'priced' && result.isOdd && (
          <p className="warning">{t('joining:oddAmount')}</p>
        )}
      </NumberField>
      <NumberField
        name={`${fuel}.price`}
        label={t(`labels.joining.price.${fuel}`)}
        hint={t(`joining:priceHint.${fuel}`)}
        unit={priceUnit}
        standIn={price}
      >
        <PriceWarning price={typedPrice ?? ''} unit={priceUnit} listed={price} />
      </NumberField>
    </div>
  )
}

export function JoiningForm({ joining }: { joining: Joining }): ReactNode {
  const { t } = useWords('joining')
  const { asked, feeList } = joining
  const answer = useAnswer()
  const { town } = useFacts()
  const entries = useEntered(({ questions }) => questions.joining)
  const values = joiningValues(entries, town)
  const hasRareFault = useHasProblem(
    (name) =>
      name === 'joining.from' ||
      asked.some(({ fields }) => fields.some((each) => each.input.rare && each.name === name)),
  )
  const listFields = (isRare: boolean): ReactNode =>
    asked.map((list, index) => (
      <TariffFields
        key={index}
        of={list}
        fields={list.fields.filter(({ input }) => !!input.rare === isRare)}
      />
    ))
  return (
    <Form
      schema={joiningFormSchema}
      scope="joining"
      values={values}
      onChange={(typed, path) =>
        answer({ joining: withValue(entries ?? {}, path, valueAt(typed, path)) })
      }
    >
      <FactsForm>
        <TownField />
      </FactsForm>
      <SetAsideNotice />
      <ChoiceField
        name="fuel"
        label={t('joining:fuel')}
        options={Object.keys(FUELS).map((each) => [each, t(`joining:fuels.${each as Fuel}`)])}
        radios="row"
      />
      <FuelFields key={values.fuel} joining={joining} fuel={values.fuel} />
      {listFields(false)}
      <NumberField
        name="equipment"
        label={t('labels.joining.equipment')}
        hint={t('joining:equipmentHint')}
        unit="€"
      />
      <NumberField
        key={town}
        name={`fees.${town}`}
        label={t('labels.joining.fee')}
        hint={t(feeList ? 'joining:feeHint.listed' : 'joining:feeHint.unlisted')}
        unit="€"
      />
      <Fold title={t('form.more')} startOpen={values.from !== ''} demand={hasRareFault}>
        {listFields(true)}
        <FactsForm>
          <BuildingField />
        </FactsForm>
        <MonthField name="from" label={t('joining:month')} followsToday />
      </Fold>
    </Form>
  )
}
