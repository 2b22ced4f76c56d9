import { type ReactNode, useMemo } from 'react'
import { toMonth, yearOf } from '../../../common/month.ts'
import type { Chosen } from '../../../home/cost/choose-tariff.ts'
import type { BillRecord, TariffRecord } from '../../../home/home.ts'
import { pricesBehind } from '../../../home/prices/fee-prices.ts'
import { NO_PRICES, type PricesInUse } from '../../../home/prices/prices-in-use.ts'
import { publicationsOf } from '../../../home/prices/publication.ts'
import { blankPrices, readPrices } from '../../../home/prices/read-prices.ts'
import { hasFigures, identityOf, storedAs } from '../../../home/records.ts'
import { vatRate } from '../../../pricing/vat.ts'
import { isTypical } from '../../../tariffs/catalogue.ts'
import { isNational } from '../../../tariffs/town-tariff.ts'
import { useEdit, useEntered, useFacts } from '../../context/home.tsx'
import { recordSpan } from '../../context/language/record-texts.ts'
import { useWords } from '../../context/language/words.ts'
import { OutLink } from '../../kit/OutLink.tsx'
import { CheckField, ChoiceField } from '../form/choices.tsx'
import { Form } from '../form/Form.tsx'
import type { PricedForm } from './OwnPrices.tsx'
import { PastePrices } from './PastePrices.tsx'
import { priceFormSchema, priceValuesOf, withPriceValue } from './price-values.ts'
import { FeeField, FoldedPrices, PriceFields } from './PriceFields.tsx'

interface Props {
  form: PricedForm
  year: number
  /** The last year that they hold for, until the user picks another. */
  lastYear: number
  isConnection?: boolean
}

/** Typical heat has one energy price, but a bill may have one for each season or month. */
function withMonths({ key, tariff }: Chosen, inUse: PricesInUse): PricesInUse {
  const energy = isTypical(key) && tariff.service === 'heat' && inUse.quotes[0]
  if (!energy) return inUse
  const monthly = Array.from({ length: 12 }, (_, index) => ({
    ...energy,
    key: `${energy.key}:${index + 1}`,
    months: [index + 1],
  }))
  return { ...inUse, quotes: [...inUse.quotes, ...monthly] }
}

function UntilField({ record }: { record: TariffRecord }): ReactNode {
  const words = useWords()
  const ends = [0, 1, 2, 3].map((later) => toMonth(yearOf(record.from) + later, 12))
  return (
    <ChoiceField
      name="to"
      label={words.t('own.until')}
      options={[...new Set([...ends, record.to])]
        .sort()
        .map((to) => [to, recordSpan({ ...record, to }, words)])}
    />
  )
}

/** A field for each price that a year rests on, to take the one on the user's bill. */
export function YearPrices({ form, year, lastYear, isConnection }: Props): ReactNode {
  const words = useWords()
  const { t, text } = words
  const edit = useEdit()
  const facts = useFacts()
  const { key, tariff, priceRecords } = form
  const { service } = tariff
  const hasVat = !isConnection || tariff.connection?.vat !== 'none'
  const from = toMonth(year, 1)
  const blank: TariffRecord = {
    ...blankPrices(facts, key, year, hasVat ? vatRate(from) : '0'),
    to: toMonth(lastYear, 12),
    ...(isConnection && { isConnection }),
  }
  const record = useEntered((home) => storedAs(home[service], blank)) ?? blank
  const identity = identityOf(record)
  const inUse = useMemo(() => {
    const others = form.priceRecords.filter((each) => identityOf(each) !== identity)
    return withMonths(
      form,
      form.findPrices?.(from, readPrices(others, form.tariff, [])) ?? NO_PRICES,
    )
  }, [form, from, identity])

  const monthly = inUse.quotes.filter(({ months }) => months?.length === 1)
  const others = inUse.quotes.filter((quote) => !monthly.includes(quote))
  const behindFees = pricesBehind(
    inUse.fees.map(({ charge }) => charge),
    tariff,
    others,
  )
  const newerBill = priceRecords
    .slice(priceRecords.findIndex((each) => identityOf(each) === identity))
    .find((each): each is BillRecord => each.type === 'bill' && yearOf(each.from) === year)
  const hasPaste = monthly.length > 0 && publicationsOf(tariff).length > 0

  return (
    <fieldset className="own-prices">
      <legend>{isNational(tariff) ? t(`services.${service}`) : text(tariff.name)}</legend>
      <p className="hint">
        {t(isTypical(key) ? 'own.howToTypical' : 'own.howTo')}{' '}
        {tariff.pricesUrl && <OutLink href={tariff.pricesUrl}>{t('own.current')}</OutLink>}
      </p>
      {newerBill && hasFigures(record) && (
        <p className="warning">
          {t('own.newerBill', { period: words.period(newerBill.billed.from, newerBill.billed.to) })}
        </p>
      )}
      <Form
        schema={priceFormSchema}
        values={priceValuesOf(record, inUse)}
        onChange={(values, path) =>
          edit({ type: 'recordTyped', service, record: withPriceValue(record, values, path) })
        }
      >
        {hasVat && <CheckField name="withVat" label={t('own.withVat')} />}
        <div className="price-fields">
          <PriceFields
            quotes={others.filter((quote) => !behindFees.includes(quote))}
            record={record}
          />
          {inUse.fees.map((fee) => (
            <FeeField key={fee.charge.id} fee={fee} record={record} />
          ))}
        </div>
        <FoldedPrices
          title={
            isTypical(key)
              ? t('own.seasonal')
              : t('own.byMonth', { price: text(monthly[0]?.label ?? tariff.name) })
          }
          quotes={monthly}
          record={record}
        />
        <FoldedPrices
          title={t('own.behindFees')}
          hint={t('own.behindFeesHint')}
          quotes={isTypical(key) ? [] : behindFees}
          record={record}
        />
        <UntilField record={record} />
      </Form>
      {hasPaste && <PastePrices form={form} />}
    </fieldset>
  )
}
