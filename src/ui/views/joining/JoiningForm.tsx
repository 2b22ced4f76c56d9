import type { ReactNode } from 'react'
import type { Joining } from '../../../answers/joining.ts'
import { factsOf, type Fuel, FUELS } from '../../../usage/fuels.ts'
import { useWords } from '../../context/language/words.ts'
import { useEdit, useEntered } from '../../context/scenario-form.tsx'
import { ChoiceField } from '../../parts/form/choices.tsx'
import { OtherUnit, PriceDoubt } from '../../parts/form/doubts.tsx'
import { BuildingField } from '../../parts/form/HomeFields.tsx'
import { NumberField } from '../../parts/form/NumberField.tsx'
import { MonthField } from '../../parts/form/PeriodFields.tsx'
import { MoreOptions, TariffFields } from '../../parts/form/TariffFields.tsx'
import { TownField } from '../../parts/form/TownField.tsx'

export function JoiningForm({ joining }: { joining: Joining }): ReactNode {
  const { t } = useWords('joining')
  const { fuel, fields, feeList, kilograms, result } = joining
  const { unit, priceUnit, price } = factsOf(fuel)
  const edit = useEdit()
  const town = useEntered(({ home }) => home.town)
  const typedPrice = useEntered((scenario) => scenario.joining?.[fuel]?.price ?? '')
  return (
    <>
      <TownField />
      <ChoiceField
        name="joining.fuel"
        label={t('joining:fuel')}
        value={fuel}
        options={Object.keys(FUELS).map((each) => [each, t(`joining:fuels.${each as Fuel}`)])}
        radios="row"
      />
      <div className="form" key={fuel}>
        <NumberField
          name={`joining.${fuel}.amount`}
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
              onPick={(value) => edit({ type: 'typed', path: 'joining.pellets.amount', value })}
            />
          )}
          {result.kind === 'priced' && result.isOdd && (
            <p className="doubt">{t('joining:oddAmount')}</p>
          )}
        </NumberField>
        <NumberField
          name={`joining.${fuel}.price`}
          label={t(`labels.joining.price.${fuel}`)}
          hint={t(`joining:priceHint.${fuel}`)}
          unit={priceUnit}
          standIn={price}
        >
          <PriceDoubt price={typedPrice} unit={priceUnit} listed={price} />
        </NumberField>
      </div>
      <TariffFields fields={fields.filter(({ input }) => !input.rare)} />
      <NumberField
        name="joining.equipment"
        label={t('labels.joining.equipment')}
        hint={t('joining:equipmentHint')}
        unit="€"
      />
      <NumberField
        key={town}
        name={`joining.fees.${town}`}
        label={t('labels.joining.fee')}
        hint={t(feeList ? 'joining:feeHint.listed' : 'joining:feeHint.unlisted')}
        unit="€"
      />
      <MoreOptions fields={fields} names={['joining.from']}>
        <BuildingField />
        <MonthField name="joining.from" label={t('joining:month')} />
      </MoreOptions>
    </>
  )
}
