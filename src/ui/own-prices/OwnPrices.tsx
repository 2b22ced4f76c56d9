import type { ReactNode } from 'react'
import { pricesBehind } from '../../answers/fee-prices.ts'
import { inVat } from '../../answers/restate.ts'
import type { Quote } from '../../pricing/results.ts'
import type { Charge } from '../../pricing/tariff/types.ts'
import type { Chosen } from '../../scenario/choose-tariff.ts'
import { formKey, type Listed } from '../../scenario/own-prices.ts'
import { publicationsOf } from '../../scenario/publication.ts'
import { CheckField } from '../form/choices.tsx'
import { Select } from '../form/controls.tsx'
import { PriceDoubt } from '../form/doubts.tsx'
import { NumberField } from '../form/NumberField.tsx'
import { useField, useHasProblem } from '../form/use-field.ts'
import { quoteName } from '../language/quote-name.ts'
import { useWords } from '../language/words.ts'
import { Fold } from '../shell/Fold.tsx'
import { OutLink } from '../shell/links.tsx'
import { PastePrices } from './PastePrices.tsx'

function PriceField({ quote, listed }: { quote: Quote; listed: Listed }): ReactNode {
  const words = useWords()
  const name = `${listed.name}.prices.${formKey(quote.key)}`
  const value = listed.own.prices?.[formKey(quote.key)] ?? ''
  const label = quoteName(quote, words)
  const rate = listed.own.withVat === false || quote.unit === 'factor' ? '0' : listed.vatRate
  const price = inVat(quote, rate)
  return (
    <NumberField name={name} label={label} value={value} unit={quote.unit} standIn={price} undoable>
      <PriceDoubt price={value} unit={quote.unit} listed={price} />
    </NumberField>
  )
}

interface FoldedProps {
  title: string
  hint?: string
  quotes: readonly Quote[]
  listed: Listed
}

function FoldedPrices({ title, hint, quotes, listed }: FoldedProps): ReactNode {
  const keys = quotes.map(({ key }) => formKey(key))
  const faulty = useHasProblem((name) =>
    keys.some((key) => name === `${listed.name}.prices.${key}`),
  )
  if (quotes.length === 0) return null
  return (
    <Fold title={title} demand={faulty} startOpen={keys.some((key) => listed.own.prices?.[key])}>
      {hint && <p className="hint">{hint}</p>}
      <div className="price-fields">
        {quotes.map((quote) => (
          <PriceField key={quote.key} quote={quote} listed={listed} />
        ))}
      </div>
    </Fold>
  )
}

function FeeField({ charge, listed }: { charge: Charge; listed: Listed }): ReactNode {
  const { t, text, unit } = useWords()
  const name = `${listed.name}.fees.${charge.id}`
  const value = listed.own.fees?.[charge.id] ?? ''
  const label = t('own.wholeFee', { fee: text(charge.label) })
  const { change } = useField(`${listed.name}.feesPer.${charge.id}`)
  const per = listed.own.feesPer?.[charge.id] ?? 'month'
  const picker = (
    <Select
      className="unit"
      aria-label={t('own.feePer', { fee: text(charge.label) })}
      value={per}
      options={['month', 'year'].map((each) => [each, unit(`€/${each}`)])}
      onPick={change}
    />
  )
  return (
    <NumberField
      name={name}
      label={label}
      value={value}
      unit="€"
      per={per}
      beside={picker}
      undoable
    />
  )
}

/** A field for each price that the result rests on, to take the one on the user's bill. */
export default function OwnPrices({
  chosen,
  listed,
}: {
  chosen: Chosen
  listed: Listed
}): ReactNode {
  const { t, text } = useWords()
  const { tariff } = chosen
  const monthly = listed.quotes.filter(({ months }) => months?.length === 1)
  const others = listed.quotes.filter((quote) => !monthly.includes(quote))
  const behindFees = pricesBehind(listed.fees, tariff, others)
  return (
    <fieldset className="own-prices">
      <legend>{text(tariff.name)}</legend>
      <p className="hint">
        {t('own.howTo')}{' '}
        {tariff.pricesUrl && <OutLink href={tariff.pricesUrl}>{t('own.current')}</OutLink>}
      </p>
      {listed.vatRate !== '0' && (
        <CheckField
          name={`${listed.name}.withVat`}
          label={t('own.withVat')}
          checked={listed.own.withVat !== false}
        />
      )}
      <div className="price-fields">
        {others
          .filter((quote) => !behindFees.includes(quote))
          .map((quote) => (
            <PriceField key={quote.key} quote={quote} listed={listed} />
          ))}
        {listed.fees.map((charge) => (
          <FeeField key={charge.id} charge={charge} listed={listed} />
        ))}
      </div>
      <FoldedPrices
        title={t('own.byMonth', { price: text(monthly[0]?.label ?? tariff.name) })}
        quotes={monthly}
        listed={listed}
      />
      {monthly.length > 0 && publicationsOf(tariff).length > 0 && <PastePrices chosen={chosen} />}
      <FoldedPrices
        title={t('own.behindFees')}
        hint={t('own.behindFeesHint')}
        quotes={behindFees}
        listed={listed}
      />
    </fieldset>
  )
}
