import type { ReactNode } from 'react'
import { billsOf } from '../../../answers/bills.ts'
import type { Priced } from '../../../answers/cost.ts'
import type { Billing } from '../../../pricing/tariff/types.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { CheckField } from '../../parts/form/choices.tsx'
import { NumberField } from '../../parts/form/NumberField.tsx'
import { useWords } from '../../context/language/words.ts'
import { Section } from '../../kit/Section.tsx'
import { useEntered } from '../../context/scenario-form.tsx'

/** The year's cost as the bills that bring it, by the tariff's own rules. */
export function Bills({ cost, rules }: { cost: Priced; rules: Billing }): ReactNode {
  const { t, euros, period } = useWords('service')
  const billing = useEntered((scenario) => scenario.billing)
  const bills = billsOf(cost, rules, billing)
  return (
    <Section title={t('service:bills.title')}>
      <dl className="pairs">
        {bills.map(({ from, to, basis, charged, broughtForward, balance, outcome }) => (
          <div key={from}>
            <dt>
              {t(`service:bills.basis.${basis}`)} {period(from, to)}
              {charged !== balance && (
                <small>
                  {t('service:bills.brought', {
                    charged: euros(charged),
                    brought: euros(broughtForward, true),
                  })}
                </small>
              )}
            </dt>
            <dd>
              {euros(balance)} <small>{t(`service:bills.outcome.${outcome}`)}</small>
            </dd>
          </div>
        ))}
      </dl>
      <p className="hint">
        {t('service:bills.rules', {
          charge: euros(rules.carryChargesUnder),
          credit: euros(rules.refundCreditsOver),
          final: euros(rules.waiveFinalBillUnder),
        })}{' '}
        {rules.reminderFee && t('service:bills.reminder', { fee: euros(rules.reminderFee) })}
      </p>
      {!billing.large && (
        <NumberField
          name="billing.advance"
          label={t('fields.advance')}
          hint={t('service:bills.advanceHint')}
          per="year"
          unit={USAGE_UNITS[cost.tariff.service]}
          standIn={cost.usage.total}
        />
      )}
      <div>
        <CheckField name="billing.large" label={t('service:bills.large')} />
        <CheckField name="billing.final" label={t('service:bills.final')} />
      </div>
    </Section>
  )
}
