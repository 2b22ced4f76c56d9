import type { ReactNode } from 'react'
import { valueAt, withValue } from '../../common/tree.ts'
import { isFigure } from '../../home/entry.ts'
import { USAGE_UNITS } from '../../pricing/units.ts'
import { useAnswer, useEdit, useEntered } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { useHasProblem } from '../../ui/context/problems.ts'
import { Pick, TextButton } from '../../ui/kit/controls.tsx'
import { Fold } from '../../ui/kit/Fold.tsx'
import { useLasting } from '../../ui/kit/use-settled.ts'
import { CheckField, UnitField } from '../../ui/parts/form/choices.tsx'
import { Form, useField } from '../../ui/parts/form/Form.tsx'
import { NumberField } from '../../ui/parts/form/NumberField.tsx'
import { TextField } from '../../ui/parts/form/TextField.tsx'
import { OtherUnit, PriceWarning } from '../../ui/parts/form/warnings.tsx'
import { billFormSchema, billValues } from './bill-schema.ts'
import { BillChoice } from './BillChoice.tsx'
import type { BillCheck } from './check.ts'
import { type BillEntries, type BillLineId, lineIds } from './read-bill.ts'
import { isInCents, UsageUnitWarning } from './UnitWarnings.tsx'

interface Props {
  check: BillCheck
}

function DateField({ of }: { of: 'from' | 'to' | 'feeFrom' | 'feeTo' | 'changed' }): ReactNode {
  const { t } = useWords('check')
  return (
    <TextField name={of} label={t(`labels.bill.${of}`)} placeholder={t('check:dateForm')} isDate />
  )
}

function PriceField(props: Props & { id: BillLineId; of: 'prices' | 'newPrices' }): ReactNode {
  const { check, id, of } = props
  const { t, unit } = useWords('check')
  const { change: setPrice } = useField<string>(`${of}.${id}`)
  const { service, basicPer, prices, change } = check.bill
  const entries = useEntered(({ questions }) => questions[`${service}Bill`])
  const before = (line: BillLineId | 'secondBasic'): string | undefined => {
    const earlier: BillEntries['prices'] = { ...check.own, ...entries?.prices }
    const typed = of === 'newPrices' && earlier[line]
    return typed && isFigure(typed) ? typed : check.listed[line]
  }
  const shared = {
    name: `${of}.${id}`,
    label: t(of === 'prices' ? `labels.bill.${id}` : `check:newPrice.${id}`),
    standIn: before(id),
  } as const
  const typed = (of === 'prices' ? prices : change?.prices)?.[id] ?? ''
  const isCents = useLasting(id === 'energy' && isInCents(typed))
  if (id !== 'basic') {
    const perUnit = `€/${USAGE_UNITS[service]}`
    return (
      <NumberField {...shared} unit={perUnit}>
        {isCents ? (
          <OtherUnit
            question={t('check:meantCents')}
            figure={typed}
            typedIn="c/kWh"
            unit={perUnit}
            onPick={setPrice}
          />
        ) : (
          <PriceWarning price={typed} unit={perUnit} />
        )}
      </NumberField>
    )
  }
  const periods = [
    ['month', unit('€/month')],
    ['year', unit('€/year')],
    ['period', t('check:perPeriod')],
  ] as const
  const picker = (
    <UnitField name="basicPer" label={t('own.feePer', { fee: shared.label })} options={periods} />
  )
  const per = basicPer === 'period' ? undefined : basicPer
  return (
    <>
      <NumberField {...shared} unit="€" per={per} beside={picker} />
      {service === 'water' && (
        <NumberField
          name={`${of}.secondBasic`}
          label={t(of === 'prices' ? 'labels.bill.secondBasic' : 'check:newPrice.secondBasic')}
          hint={t('check:secondBasicHint')}
          standIn={before('secondBasic')}
          unit="€"
          per={per}
          beside={<span>{periods.find(([each]) => each === basicPer)?.[1]}</span>}
        />
      )}
    </>
  )
}

function UsageFields({ check }: Props): ReactNode {
  const { t, quantity } = useWords('check')
  const { service, usage } = check.bill
  const { value: byReadings, change: setByReadings } = useField<boolean>('byReadings')
  const unit = USAGE_UNITS[service]
  const field = (of: 'usage' | 'first' | 'last'): ReactNode => (
    <NumberField name={of} label={t(`labels.bill.${of}`)} unit={unit} />
  )
  return (
    <>
      <Pick
        label={t('check:usageBy')}
        value={byReadings ? 'readings' : 'usage'}
        options={(['usage', 'readings'] as const).map((each) => [each, t(`check:by.${each}`)])}
        radios="row"
        onPick={(by) => setByReadings(by === 'readings')}
      />
      {!byReadings && field('usage')}
      {byReadings && (
        <div className="abreast">
          {field('first')}
          {field('last')}
        </div>
      )}
      <UsageUnitWarning check={check} />
      {byReadings && usage && (
        <p className="hint">{t('check:used', { usage: quantity(usage, unit) })}</p>
      )}
    </>
  )
}

/** One bill, in the order in which it is printed. */
export function BillForm({ check }: Props): ReactNode {
  const { t, text } = useWords('check')
  const edit = useEdit()
  const { service, period } = check.bill
  const entries = useEntered(({ questions }) => questions[`${service}Bill`])
  const answer = useAnswer()
  const isFlat = useEntered(({ facts }) => facts.building === 'flat')
  const hasRareFault = useHasProblem((name) => /\.(changed|newPrices|other)/.test(name))
  const hasSettlementFault = useHasProblem((name) => /\.(feeFrom|feeTo|advances)/.test(name))
  const listNote = check.utility
    ? t('check:filledIn', { utility: text(check.utility) })
    : t(isFlat ? 'check:flat' : 'check:noList')
  return (
    <>
      <BillChoice />
      <div className="form" key={service}>
        <Form
          schema={billFormSchema}
          scope="bill"
          values={billValues(entries, check.own)}
          onChange={(values, path) =>
            answer({ [`${service}Bill`]: withValue(entries ?? {}, path, valueAt(values, path)) })
          }
        >
          <div className="abreast">
            <DateField of="from" />
            <DateField of="to" />
          </div>
          <UsageFields check={check} />
          <p className="hint steady">
            {Object.keys(check.own).length > 0
              ? t('check:ownFilledIn')
              : period
                ? listNote
                : t('check:pricesHint')}
          </p>
          {lineIds(service).map((id) => (
            <PriceField key={id} check={check} id={id} of="prices" />
          ))}
          <CheckField name="withVat" label={t('check:withVat')} opening />
          <Fold
            title={t('check:settlement')}
            demand={hasSettlementFault || !!entries?.advances || !!entries?.feeFrom}
          >
            <NumberField
              name="advances"
              label={t('labels.bill.advances')}
              hint={t('check:advancesHint')}
              unit="€"
            />
            <p className="hint">{t('check:feePeriodHint')}</p>
            <div className="abreast">
              <DateField of="feeFrom" />
              <DateField of="feeTo" />
            </div>
          </Fold>
          <Fold
            title={t('check:more')}
            demand={hasRareFault || !!entries?.changed || !!entries?.other}
          >
            <NumberField
              name="other"
              label={t('labels.bill.other')}
              hint={t('check:otherHint')}
              unit="€"
              signed
            />
            <DateField of="changed" />
            {entries?.changed &&
              lineIds(service).map((id) => (
                <PriceField key={id} check={check} id={id} of="newPrices" />
              ))}
          </Fold>
          <NumberField
            name="total"
            label={t('labels.bill.total')}
            hint={t('check:totalHint')}
            unit="€"
            signed
          />
          {entries && (
            <p>
              <TextButton onClick={() => edit({ type: 'billCleared', bill: service })}>
                {t('check:another')}
              </TextButton>
            </p>
          )}
        </Form>
      </div>
    </>
  )
}
