import { memo, type ReactNode } from 'react'
import * as z from 'zod/mini'
import {
  BOUGHT_BOUNDS,
  boughtYearOf,
  fuelFor,
  fuelPriceRecord,
  typedFuelPrice,
} from '../../../home/heating/bought.ts'
import { type FuelWay, type Way, WAY_IDS, wayOf, WAYS } from '../../../home/heating/ways.ts'
import { placeOf } from '../../../home/records.ts'
import { isOddHeat } from '../../../home/slips.ts'
import type { Usage } from '../../../home/usage/read-usage.ts'
import { PRICE_BOUNDS } from '../../../pricing/request.ts'
import { type Fuel, FUELS } from '../../../tariffs/fuels.ts'
import { useEdit, useEntered, useFacts } from '../../context/home.tsx'
import { useWords } from '../../context/language/words.ts'
import { useWorkspace } from '../../context/workspace.ts'
import { Pick } from '../../kit/controls.tsx'
import { useLasting } from '../../kit/use-settled.ts'
import { Form } from './Form.tsx'
import { NumberField } from './NumberField.tsx'
import { figureSchema } from './schemas.ts'
import { PriceWarning } from './warnings.tsx'

const NONE = 'none'

export const WayField = memo(function WayField({
  mayLeaveOut,
}: {
  mayLeaveOut?: boolean
}): ReactNode {
  const { t } = useWords()
  const edit = useEdit()
  const way = useEntered(({ facts, heat }) => (heat.included || !mayLeaveOut ? wayOf(facts) : NONE))
  const choices = mayLeaveOut ? ([...WAY_IDS, NONE] as const) : WAY_IDS
  return (
    <Pick
      label={t('heating.question')}
      value={way}
      options={choices.map((each) => [each, t(`heating.ways.${each}`)])}
      onPick={(picked) =>
        edit(
          picked === NONE
            ? { type: 'serviceTicked', service: 'heat', included: false }
            : { type: 'wayPicked', way: picked as Way },
        )
      }
    />
  )
})

const boughtSchema = z.object({ amount: figureSchema(BOUGHT_BOUNDS) })

/** A year's use in what is bought. Left empty, it is worked from the home's heat. */
export function BoughtField({ way, usage }: { way: FuelWay; usage: Usage | undefined }): ReactNode {
  const { t, quantity } = useWords()
  const { today } = useWorkspace()
  const edit = useEdit()
  const facts = useFacts()
  const bought = useEntered(({ heat }) => boughtYearOf(heat, facts))
  const amount = bought?.way === way ? bought.amount : ''
  const { fuel } = WAYS[way]
  const isOdd = useLasting(!!amount && !!usage && isOddHeat(facts, usage.total))
  return (
    <Form
      schema={boughtSchema}
      scope="bought"
      values={{ amount }}
      onChange={(typed) =>
        edit({
          type: 'recordTyped',
          service: 'heat',
          record: {
            type: 'bought',
            ...placeOf(facts),
            source: 'typed',
            entered: today,
            way,
            ...typed,
          },
        })
      }
    >
      <NumberField
        name="amount"
        label={t(`labels.bought.${fuel}`)}
        hint={t(fuel === 'electricity' ? 'heating.electricityHint' : 'heating.deliveriesHint')}
        unit={FUELS[fuel].unit}
        per="year"
        standIn={usage && fuelFor(way, usage.total, usage.hotWaterShare)}
      >
        {usage && (
          <p className="guess">
            {usage.guess && !amount && <span className="tag">{t('guess.tag')}</span>}{' '}
            {t('heating.makes', { heat: quantity(Number(usage.total).toFixed(1), 'MWh') })}
          </p>
        )}
        {isOdd && <p className="warning">{t('heating.oddAmount')}</p>}
      </NumberField>
    </Form>
  )
}

const priceSchema = z.object({ price: figureSchema(PRICE_BOUNDS) })

export function FuelPriceField({ fuel }: { fuel: Fuel }): ReactNode {
  const { t } = useWords()
  const { today } = useWorkspace()
  const edit = useEdit()
  const facts = useFacts()
  const price = useEntered(({ heat }) => typedFuelPrice(heat, facts, fuel, today))
  const { priceUnit, price: mean } = FUELS[fuel]
  return (
    <Form
      schema={priceSchema}
      values={{ price }}
      onChange={(typed) =>
        edit({
          type: 'recordTyped',
          service: 'heat',
          record: fuelPriceRecord(facts, fuel, typed.price, today),
        })
      }
    >
      <NumberField
        name="price"
        label={t(`labels.fuelPrice.${fuel}`)}
        hint={t(fuel === 'electricity' ? 'heating.electricityPriceHint' : 'heating.priceHint')}
        unit={priceUnit}
        standIn={mean}
      >
        <PriceWarning price={price} unit={priceUnit} listed={mean} />
      </NumberField>
    </Form>
  )
}

export function FuelFields({ way, usage }: { way: FuelWay; usage: Usage | undefined }): ReactNode {
  return (
    <>
      <BoughtField key={way} way={way} usage={usage} />
      <FuelPriceField key={WAYS[way].fuel} fuel={WAYS[way].fuel} />
    </>
  )
}
