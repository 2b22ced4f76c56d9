import type { ReactNode } from 'react'
import { isFigure } from '../../../home/entry.ts'
import type { TariffRecord } from '../../../home/home.ts'
import type { PricesInUse } from '../../../home/prices/prices-in-use.ts'
import { feeAs, inVat } from '../../../home/prices/restate.ts'
import { priceNameOf } from '../../../pricing/dated-prices.ts'
import type { Quote } from '../../../pricing/results.ts'
import { quoteName } from '../../context/language/quote-name.ts'
import { useWords } from '../../context/language/words.ts'
import { useHasProblem } from '../../context/problems.ts'
import { Fold } from '../../kit/Fold.tsx'
import { UnitField } from '../form/choices.tsx'
import { NumberField } from '../form/NumberField.tsx'
import { PriceWarning } from '../form/warnings.tsx'
import { fieldKey } from './price-values.ts'

interface Props {
  quotes: readonly Quote[]
  record: TariffRecord
}

export function PriceFields({ quotes, record }: Props): ReactNode {
  const words = useWords()
  return quotes.map((quote) => {
    const { key, unit } = quote
    const listed = inVat(quote, unit === 'factor' ? '0' : record.includesVat)
    // A month left empty takes the price that was typed for the whole year.
    const forYear = key.includes(':') ? record.prices[priceNameOf(key)] : undefined
    return (
      <NumberField
        key={key}
        name={`prices.${fieldKey(key)}`}
        label={quoteName(quote, words)}
        unit={unit}
        standIn={forYear && isFigure(forYear) ? forYear : listed}
        undoable
      >
        <PriceWarning price={record.prices[key] ?? ''} unit={unit} listed={listed} />
      </NumberField>
    )
  })
}

export function FoldedPrices({
  title,
  hint,
  ...props
}: Props & { title: string; hint?: string }): ReactNode {
  const keys = props.quotes.map(({ key }) => key)
  const faulty = useHasProblem((name) => keys.some((key) => name.endsWith(`.${key}`)))
  if (keys.length === 0) return null
  return (
    <Fold title={title} demand={faulty} startOpen={keys.some((key) => props.record.prices[key])}>
      {hint && <p className="hint">{hint}</p>}
      <div className="price-fields">
        <PriceFields {...props} />
      </div>
    </Fold>
  )
}

export function FeeField({
  fee,
  record,
}: {
  fee: PricesInUse['fees'][number]
  record: TariffRecord
}): ReactNode {
  const { t, text, unit } = useWords()
  const { id, label } = fee.charge
  const { price = '', per = 'month' } = record.fees[id] ?? {}
  const periods = ['month', 'year'].map((each) => [each, unit(`€/${each}`)] as const)
  return (
    <NumberField
      name={`fees.${id}.price`}
      label={t('own.wholeFee', { fee: text(label) })}
      unit="€"
      per={per}
      beside={
        <UnitField
          name={`fees.${id}.per`}
          label={t('own.feePer', { fee: text(label) })}
          options={periods}
        />
      }
      undoable
    >
      <PriceWarning
        price={price}
        unit={`€/${per}`}
        listed={fee.net && feeAs(fee.net, fee.per, per, record.includesVat)}
      />
    </NumberField>
  )
}
