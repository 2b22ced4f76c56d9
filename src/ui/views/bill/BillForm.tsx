import type { ReactNode } from 'react'
import type { BillCheck } from '../../../answers/bill-check/check.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { type BillLineId, lineIds } from '../../../scenario/read-bill.ts'
import { SERVICES } from '../../../scenario/scenario.ts'
import { useWords } from '../../context/language/words.ts'
import { useEdit, useEntered } from '../../context/scenario-form.tsx'
import { useHasProblem } from '../../context/use-field.ts'
import { Pick, Select, TextButton } from '../../kit/controls.tsx'
import { Fold } from '../../kit/Fold.tsx'
import { useLasting } from '../../kit/use-settled.ts'
import { CheckField, ChoiceField } from '../../parts/form/choices.tsx'
import { OtherUnit, PriceDoubt } from '../../parts/form/doubts.tsx'
import { HomeSummary } from '../../parts/form/HomeSummary.tsx'
import { NumberField } from '../../parts/form/NumberField.tsx'
import { TextField } from '../../parts/form/TextField.tsx'
import { isInCents, UsageUnitDoubt } from './UnitDoubts.tsx'

interface Props {
  check: BillCheck
}

function DateField({ check, of }: Props & { of: 'from' | 'to' | 'changed' }): ReactNode {
  const { t } = useWords('check')
  const name = `bills.${check.bill.service}.${of}` as const
  return (
    <TextField
      name={name}
      label={t(`labels.bill.${of}`)}
      placeholder={t('check:dateForm')}
      isDate
    />
  )
}

function PriceField(props: Props & { id: BillLineId; of: 'prices' | 'newPrices' }): ReactNode {
  const { check, id, of } = props
  const { t, unit } = useWords('check')
  const edit = useEdit()
  const { service, basicPer, prices, change } = check.bill
  const shared = {
    name: `bills.${service}.${of}.${id}`,
    label: t(of === 'prices' ? `labels.bill.${id}` : `check:newPrice.${id}`),
    standIn: of === 'prices' ? check.listed[id] : (prices[id] ?? check.listed[id]),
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
            onPick={(value) => edit({ type: 'typed', path: shared.name, value })}
          />
        ) : (
          <PriceDoubt price={typed} unit={perUnit} />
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
    <Select
      className="unit"
      aria-label={t('own.feePer', { fee: shared.label })}
      value={basicPer}
      options={periods}
      onPick={(value) => edit({ type: 'typed', path: `bills.${service}.basicPer`, value })}
    />
  )
  const per = basicPer === 'period' ? undefined : basicPer
  return (
    <>
      <NumberField {...shared} unit="€" per={per} beside={picker} />
      {service === 'water' && (
        <NumberField
          name={`bills.water.${of}.secondBasic`}
          label={t(of === 'prices' ? 'labels.bill.secondBasic' : 'check:newPrice.secondBasic')}
          hint={t('check:secondBasicHint')}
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
  const edit = useEdit()
  const byReadings = useEntered(({ bills }) => bills?.[service]?.byReadings ?? false)
  const unit = USAGE_UNITS[service]
  const field = (of: 'usage' | 'first' | 'last'): ReactNode => (
    <NumberField name={`bills.${service}.${of}`} label={t(`labels.bill.${of}`)} unit={unit} />
  )
  return (
    <>
      <Pick
        label={t('check:usageBy')}
        value={byReadings ? 'readings' : 'usage'}
        options={(['usage', 'readings'] as const).map((each) => [each, t(`check:by.${each}`)])}
        radios="row"
        onPick={(by) =>
          edit({ type: 'typed', path: `bills.${service}.byReadings`, value: by === 'readings' })
        }
      />
      {!byReadings && field('usage')}
      {byReadings && (
        <div className="abreast">
          {field('first')}
          {field('last')}
        </div>
      )}
      <UsageUnitDoubt check={check} />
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
  const entries = useEntered(({ bills }) => bills?.[service])
  const isFlat = useEntered(({ home }) => home.building === 'flat')
  const hasRareFault = useHasProblem((name) => /\.(changed|newPrices|other)/.test(name))
  const listNote = check.utility
    ? t('check:filledIn', { utility: text(check.utility) })
    : t(isFlat ? 'check:flat' : 'check:noList')
  return (
    <>
      <ChoiceField
        name="bills.service"
        label={t('check:service')}
        value={service}
        options={SERVICES.map((each) => [each, t(`services.${each}`)])}
        radios="row"
      />
      <HomeSummary />
      <div className="form" key={service}>
        <div className="abreast">
          <DateField check={check} of="from" />
          <DateField check={check} of="to" />
        </div>
        <UsageFields check={check} />
        <p className="hint steady">{period ? listNote : t('check:pricesHint')}</p>
        {lineIds(service).map((id) => (
          <PriceField key={id} check={check} id={id} of="prices" />
        ))}
        <CheckField name={`bills.${service}.withVat`} label={t('check:withVat')} opening />
        <Fold
          title={t('check:more')}
          demand={hasRareFault || !!entries?.changed || !!entries?.other}
        >
          <NumberField
            name={`bills.${service}.other`}
            label={t('labels.bill.other')}
            hint={t('check:otherHint')}
            unit="€"
            signed
          />
          <DateField check={check} of="changed" />
          {entries?.changed &&
            lineIds(service).map((id) => (
              <PriceField key={id} check={check} id={id} of="newPrices" />
            ))}
        </Fold>
        <NumberField
          name={`bills.${service}.total`}
          label={t('labels.bill.total')}
          hint={t('check:totalHint')}
          unit="€"
          signed
        />
        {entries && (
          <p>
            <TextButton onClick={() => edit({ type: 'billCleared', service })}>
              {t('check:another')}
            </TextButton>
          </p>
        )}
      </div>
    </>
  )
}
