import { zodResolver } from '@hookform/resolvers/zod'
import { type ReactNode, useState } from 'react'
import { FormProvider, useForm } from 'react-hook-form'
import * as z from 'zod/mini'
import { readDay, writeDay } from '../../common/day.ts'
import { type Day, yearOf } from '../../common/month.ts'
import { isSame } from '../../common/tree.ts'
import type { MeterReading } from '../../home/home.ts'
import { placeOf } from '../../home/records.ts'
import { guessUsage } from '../../home/usage/read-usage.ts'
import { READING_BOUNDS, readingsIn } from '../../home/usage/readings.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { USAGE_UNITS } from '../../pricing/units.ts'
import { useEdit, useEntered, useFacts } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { presentDay } from '../../ui/context/today.ts'
import { NumberField } from '../../ui/parts/form/NumberField.tsx'
import { faultMessage, figureSchema } from '../../ui/parts/form/schemas.ts'
import { TextField } from '../../ui/parts/form/TextField.tsx'
import { queryOn, type ReadingAnswer, readingChange, type ReadingQuery } from './reading-check.ts'

/** Empty is today, and a date with no year is the last such day. */
function dayFrom(typed: string): Day | undefined {
  const today = presentDay()
  if (typed.trim() === '') return today
  const days = [0, 1].flatMap((back) => readDay(typed, yearOf(today) - back) ?? [])
  return days.find((day) => day <= today) ?? days[0]
}

const schema = z.object({
  value: figureSchema(READING_BOUNDS, true),
  date: z.string().check(
    z.refine((typed) => !!dayFrom(typed), faultMessage({ code: 'notAnOption', mend: 'date' })),
    z.refine(
      (typed) => (dayFrom(typed) ?? '') <= presentDay(),
      faultMessage({ code: 'notAnOption', mend: 'afterToday' }),
    ),
  ),
})

const ANSWERS: readonly ReadingAnswer[] = ['accepted', 'otherIsWrong']
const EMPTY = { value: '', date: '' }

/** One field and one button. The day is today unless another is typed. */
export function ReadingForm({ service }: { service: Service }): ReactNode {
  const { t, quantity, date } = useWords('review')
  const edit = useEdit()
  const facts = useFacts()
  const saved = readingsIn(
    useEntered((home) => home[service]),
    facts,
  )
  const form = useForm({ resolver: zodResolver(schema), defaultValues: EMPTY })
  const [asked, setAsked] = useState<ReadingQuery & { reading: MeterReading }>()
  const [added, setAdded] = useState<MeterReading>()
  const unit = USAGE_UNITS[service]
  const named = (reading: MeterReading): { value: string; date: string } => ({
    value: quantity(reading.value, unit),
    date: date(reading.date),
  })

  function backToField(element: Element): void {
    setAsked(undefined)
    element.closest('form')?.querySelector('input')?.focus()
  }

  function add(reading: MeterReading, query?: ReadingQuery & { answer: ReadingAnswer }): void {
    const { records, replaced } = readingChange(reading, saved, query)
    const [record = reading] = records
    if (replaced.length === 0) edit({ type: 'recordTyped', service, record })
    else edit({ type: 'recordsAdded', reason: 'recordChanged', service, records, replaced })
    setAdded(record)
    form.reset(EMPTY)
  }

  const submit = form.handleSubmit(({ value, date: typed }) => {
    const reading: MeterReading = {
      type: 'reading',
      ...placeOf(facts),
      source: 'typed',
      date: dayFrom(typed) as Day,
      value,
    }
    const query = queryOn(reading, saved, guessUsage(facts, service)?.value)
    setAsked(query && { ...query, reading })
    if (!query) add(reading)
  })

  const last = saved.at(-1)
  const isEarlierAdded = added && saved.slice(0, -1).some((each) => isSame(each, added))
  return (
    <FormProvider {...form}>
      <form
        className="form"
        onSubmit={(event) => void submit(event)}
        onChange={() => setAsked(undefined)}
      >
        <div className="abreast">
          <NumberField name="value" label={t('review:reading')} unit={unit} />
          <TextField
            name="date"
            label={t('record.date')}
            placeholder={writeDay(presentDay())}
            isDate
          />
        </div>
        <div role="alert">
          {asked && (
            <div className="notice">
              <p>{t(`review:query.${asked.code}.text`, named(asked.other))}</p>
              <p className="buttons">
                <button type="button" onClick={({ currentTarget }) => backToField(currentTarget)}>
                  {t('review:query.slip')}
                </button>
                {(asked.code === 'sameDay' ? ANSWERS.slice(0, 1) : ANSWERS).map((answer) => (
                  <button
                    key={answer}
                    type="button"
                    onClick={({ currentTarget }) => {
                      add(asked.reading, { ...asked, answer })
                      backToField(currentTarget)
                    }}
                  >
                    {answer === 'accepted'
                      ? t(`review:query.${asked.code}.accept`)
                      : t('review:query.otherIsWrong', { value: named(asked.other).value })}
                  </button>
                ))}
              </p>
            </div>
          )}
        </div>
        <div className="field">
          <button className="primary">{t('review:add')}</button>
          <p className="guess" role="status">
            {isEarlierAdded && t('review:added', named(added))}{' '}
            {last ? t('review:last', named(last)) : t(`review:where.${service}`)}{' '}
            {added?.isNewMeter &&
              !saved.some(({ date: day, isNewMeter }) => day === added.date && !isNewMeter) &&
              t('review:meterChanged')}
          </p>
        </div>
      </form>
    </FormProvider>
  )
}
