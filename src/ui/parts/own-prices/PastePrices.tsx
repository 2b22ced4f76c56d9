import { zodResolver } from '@hookform/resolvers/zod'
import { type ReactNode, useId } from 'react'
import { FormProvider, useForm, useWatch } from 'react-hook-form'
import * as z from 'zod/mini'
import { addMonths, calendarMonth, type Month, monthsBetween } from '../../../common/month.ts'
import { readPastedPrices } from '../../../home/prices/pasted-prices.ts'
import { pasteSlip } from '../../../home/prices/price-slips.ts'
import {
  isPasted,
  pastedRecord,
  type Publication,
  publicationsOf,
} from '../../../home/prices/publication.ts'
import { useEdit, useFacts } from '../../context/home.tsx'
import { useWords } from '../../context/language/words.ts'
import { useWorkspace } from '../../context/workspace.ts'
import { TextButton } from '../../kit/controls.tsx'
import { Fold } from '../../kit/Fold.tsx'
import { describedBy, Frame } from '../../kit/Frame.tsx'
import { CheckField, ChoiceField } from '../form/choices.tsx'
import type { PricedForm } from './OwnPrices.tsx'

/** The starts of publications since the newest that the tariff has, as far as any is announced. */
function startsSince({ from, confirmed }: Publication, today: Month): Month[] {
  const count = Math.floor(Math.max(0, monthsBetween(from, today) + 1) / confirmed.length)
  return Array.from({ length: count + 1 }, (_, index) =>
    addMonths(from, (count - index) * confirmed.length),
  )
}

const schema = z.object({ pasted: z.string(), start: z.string(), withVat: z.boolean() })

function PasteForm({
  newest,
  onUse,
}: {
  newest: Publication
  onUse(pasted: { from: Month; withVat: boolean; prices: string[] }): void
}): ReactNode {
  const { t, month, number, monthName } = useWords()
  const { today } = useWorkspace()
  const id = useId()
  const form = useForm({
    resolver: zodResolver(schema),
    defaultValues: { pasted: '', start: '', withVat: true },
  })
  const [pasted, picked, withVat] = useWatch({
    control: form.control,
    name: ['pasted', 'start', 'withVat'],
  })
  const { prices, firstMonth } = readPastedPrices(pasted, withVat)
  const starts = startsSince(newest, today)
  const named = starts.find((start) => calendarMonth(start) === firstMonth)
  const from = picked || (named ?? starts.find((start) => start <= today) ?? newest.from)

  const slip = pasteSlip({ from, prices }, newest)
  let error: string | undefined
  if (pasted.trim() && prices.length !== 12) error = t('paste.count', { found: prices.length })
  else if (firstMonth && firstMonth !== calendarMonth(from)) {
    error = t('paste.otherStart', { named: monthName(firstMonth), start: month(from) })
  }
  return (
    <FormProvider {...form}>
      <Frame id={id} label={t('paste.label')} hint={t('paste.hint')} error={error}>
        <textarea
          id={id}
          rows={3}
          maxLength={5000}
          aria-invalid={error !== undefined}
          aria-describedby={describedBy(id)}
          {...form.register('pasted')}
        />
      </Frame>
      <ChoiceField
        name="start"
        label={t('paste.from')}
        opening={from}
        options={starts.map((start) => [start, month(start)])}
      />
      <CheckField name="withVat" label={t('paste.withVat')} />
      {prices.length === 12 && !error && (
        <>
          <dl className="pasted">
            {prices.map((price, index) => (
              <div key={index}>
                <dt>{month(addMonths(from, index))}</dt>
                <dd>{number(price)}</dd>
              </div>
            ))}
          </dl>
          {slip && <p className="warning">{t(`paste.slips.${slip}`)}</p>}
          <button
            type="button"
            className="primary"
            onClick={() => onUse({ from, withVat, prices })}
          >
            {t('paste.use')}
          </button>
        </>
      )}
    </FormProvider>
  )
}

/** Takes a whole publication of twelve prices in one go. */
export function PastePrices({ form }: { form: PricedForm }): ReactNode {
  const { t, month } = useWords()
  const edit = useEdit()
  const facts = useFacts()
  const { key, tariff, priceRecords } = form
  const { service } = tariff
  const [newest] = publicationsOf(tariff)
  if (!newest) return null
  return (
    <>
      <Fold title={t('paste.open')}>
        <PasteForm
          newest={newest}
          onUse={(pasted) =>
            edit({
              type: 'recordsAdded',
              reason: 'pricesPasted',
              service,
              records: [pastedRecord(facts, key, newest, pasted)],
            })
          }
        />
      </Fold>
      <div className="guess" aria-live="polite">
        {priceRecords.filter(isPasted).map((record) => (
          <p key={record.from}>
            <span className="tag own">{t('status.own')}</span>{' '}
            {t('paste.inUse', { from: month(record.from) })}{' '}
            <TextButton
              onClick={() => edit({ type: 'recordsRemoved', records: { [service]: [record] } })}
            >
              {t('paste.undo')}
            </TextButton>
          </p>
        ))}
      </div>
    </>
  )
}
