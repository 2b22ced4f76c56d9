import type { ReactNode } from 'react'
import { billsOf } from '../../../answers/bills.ts'
import type { Priced } from '../../../answers/cost.ts'
import type { Billing } from '../../../pricing/tariff/types.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { CheckField } from '../../parts/form/choices.tsx'
import { NumberField } from '../../parts/form/NumberField.tsx'
import { useWords } from '../../context/language/words.ts'
import { Section } from '../../kit/Section.tsx'
import { useScenario } from '../../context/scenario-form.tsx'

/** The year's cost as the bills that bring it, by the tariff's own rules. */
export function Bills({ cost, rules }: { cost: Priced; rules: Billing }): ReactNode {
  const { t, euros, period } = useWords()
  const { billing } = useScenario()
  const bills = billsOf(cost, rules, billing)
  return (
    <Section title={t('bills.title')}>
      <dl className="pairs">
        {bills.map(({ from, to, basis, charged, broughtForward, balance, outcome }) => (
          <div key={from}>
            <dt>
              {t(`bills.basis.${basis}`)} {period(from, to)}
              {charged !== balance && (
                <small>
                  {t('bills.brought', {
                    charged: euros(charged),
                    brought: euros(broughtForward, true),
                  })}
                </small>
              )}
            </dt>
            <dd>
              {euros(balance)} <small>{t(`bills.outcome.${outcome}`)}</small>
            </dd>
          </div>
        ))}
      </dl>
      <p className="hint">
        {t('bills.rules', {
          charge: euros(rules.carryChargesUnder),
          credit: euros(rules.refundCreditsOver),
          final: euros(rules.waiveFinalBillUnder),
        })}{' '}
        {rules.reminderFee && t('bills.reminder', { fee: euros(rules.reminderFee) })}
      </p>
      {!billing.large && (
        <NumberField
          name="billing.advance"
          label={t('fields.advance')}
          hint={t('bills.advanceHint')}
          per="year"
          unit={USAGE_UNITS[cost.tariff.service]}
          standIn={cost.usage.total}
        />
      )}
      <div>
        <CheckField name="billing.large" label={t('bills.large')} />
        <CheckField name="billing.final" label={t('bills.final')} />
      </div>
    </Section>
  )
}
