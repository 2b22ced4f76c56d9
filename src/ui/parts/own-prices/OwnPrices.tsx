import type { ReactNode } from 'react'
import { pricesBehind } from '../../../answers/fee-prices.ts'
import { feeAs, inVat } from '../../../answers/restate.ts'
import type { Quote } from '../../../pricing/results.ts'
import type { Charge } from '../../../pricing/tariff/types.ts'
import type { Chosen } from '../../../scenario/choose-tariff.ts'
import { formKey, type OwnPlace, typedVat } from '../../../scenario/own-prices.ts'
import { publicationsOf } from '../../../scenario/publication.ts'
import { FROM_BILL, isTypical } from '../../../tariffs/catalogue.ts'
import { isNational } from '../../../tariffs/town-tariff.ts'
import { CheckField } from '../form/choices.tsx'
import { Select, TextButton } from '../../kit/controls.tsx'
import { PriceDoubt } from '../form/doubts.tsx'
import { NumberField } from '../form/NumberField.tsx'
import { useField, useHasProblem } from '../../context/use-field.ts'
import { quoteName } from '../../context/language/quote-name.ts'
import { useWords } from '../../context/language/words.ts'
import { Fold } from '../../kit/Fold.tsx'
import { OutLink } from '../../kit/OutLink.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { PastePrices } from './PastePrices.tsx'
import type { ScenarioPath } from '../../../scenario/scenario.ts'

function PriceField({ quote, place }: { quote: Quote; place: OwnPlace }): ReactNode {
  const words = useWords()
  const name = `${place.name}.prices.${formKey(quote.key)}` as const
  const value = place.entered.prices?.[formKey(quote.key)] ?? ''
  const label = quoteName(quote, words)
  const rate = quote.unit === 'factor' ? '0' : typedVat(place)
  const price = inVat(quote, rate)
  return (
    <NumberField name={name} label={label} unit={quote.unit} standIn={price} undoable>
      <PriceDoubt price={value} unit={quote.unit} listed={price} />
    </NumberField>
  )
}

interface FoldedProps {
  title: string
  hint?: string
  quotes: readonly Quote[]
  place: OwnPlace
}

function FoldedPrices({ title, hint, quotes, place }: FoldedProps): ReactNode {
  const keys = quotes.map(({ key }) => formKey(key))
  const faulty = useHasProblem((name) => keys.some((key) => name === `${place.name}.prices.${key}`))
  if (quotes.length === 0) return null
  return (
    <Fold title={title} demand={faulty} startOpen={keys.some((key) => place.entered.prices?.[key])}>
      {hint && <p className="hint">{hint}</p>}
      <div className="price-fields">
        {quotes.map((quote) => (
          <PriceField key={quote.key} quote={quote} place={place} />
        ))}
      </div>
    </Fold>
  )
}

function FeeField({ charge, place }: { charge: Charge; place: OwnPlace }): ReactNode {
  const { t, text, unit } = useWords()
  const name = `${place.name}.fees.${charge.id}` as const
  const label = t('own.wholeFee', { fee: text(charge.label) })
  const { change } = useField<ScenarioPath, string>(`${place.name}.feesPer.${charge.id}`)
  const per = place.entered.feesPer?.[charge.id] ?? 'month'
  const picker = (
    <Select
      className="unit"
      aria-label={t('own.feePer', { fee: text(charge.label) })}
      value={per}
      options={['month', 'year'].map((each) => [each, unit(`€/${each}`)])}
      onPick={change}
    />
  )
  const net = place.inUse().listed?.get(charge.id)
  const listed = net && feeAs(net, charge.per, per, typedVat(place))
  return (
    <NumberField name={name} label={label} unit="€" per={per} beside={picker} undoable>
      <PriceDoubt price={place.entered.fees?.[charge.id] ?? ''} unit={`€/${per}`} listed={listed} />
    </NumberField>
  )
}

/** Typical heat has one energy price. A bill with several needs the tariff that is made for them. */
function SeasonalPrices(): ReactNode {
  const { t } = useWords()
  const { site, go } = useWorkspace()
  const { change } = useField('heat.tariff')
  function open(): void {
    change(FROM_BILL.heat)
    go('heat')
  }
  return site && <TextButton onClick={open}>{t('own.seasonal')}</TextButton>
}

/** A field for each price that the result rests on, to take the one on the user's bill. */
export default function OwnPrices({
  chosen,
  place,
}: {
  chosen: Chosen
  place: OwnPlace
}): ReactNode {
  const { t, text } = useWords()
  const { tariff } = chosen
  const { quotes, fees } = place.inUse()
  const monthly = quotes.filter(({ months }) => months?.length === 1)
  const others = quotes.filter((quote) => !monthly.includes(quote))
  const behindFees = pricesBehind(fees, tariff, others)
  return (
    <fieldset className="own-prices">
      <legend>{isNational(tariff) ? t(`services.${tariff.service}`) : text(tariff.name)}</legend>
      <p className="hint">
        {t(isTypical(chosen.key) ? 'own.howToTypical' : 'own.howTo')}{' '}
        {tariff.pricesUrl && <OutLink href={tariff.pricesUrl}>{t('own.current')}</OutLink>}
      </p>
      {place.vatRate !== '0' && (
        <CheckField name={`${place.name}.withVat`} label={t('own.withVat')} opening />
      )}
      <div className="price-fields">
        {others
          .filter((quote) => !behindFees.includes(quote))
          .map((quote) => (
            <PriceField key={quote.key} quote={quote} place={place} />
          ))}
        {fees.map((charge) => (
          <FeeField key={charge.id} charge={charge} place={place} />
        ))}
      </div>
      <FoldedPrices
        title={t('own.byMonth', { price: text(monthly[0]?.label ?? tariff.name) })}
        quotes={monthly}
        place={place}
      />
      {monthly.length > 0 && publicationsOf(tariff).length > 0 && <PastePrices chosen={chosen} />}
      <FoldedPrices
        title={t('own.behindFees')}
        hint={t('own.behindFeesHint')}
        quotes={isTypical(chosen.key) ? [] : behindFees}
        place={place}
      />
      {isTypical(chosen.key) && tariff.service === 'heat' && <SeasonalPrices />}
    </fieldset>
  )
}
