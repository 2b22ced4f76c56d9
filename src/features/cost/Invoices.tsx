import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import type { Priced } from '../../home/cost/cost.ts'
import { invoicesSchema } from '../../home/schema.ts'
import { USAGE_BOUNDS } from '../../pricing/request.ts'
import type { Billing } from '../../pricing/tariff/types.ts'
import { USAGE_UNITS } from '../../pricing/units.ts'
import { useAnswer, useEntered } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { Section } from '../../ui/kit/Section.tsx'
import { CheckField } from '../../ui/parts/form/choices.tsx'
import { Form } from '../../ui/parts/form/Form.tsx'
import { NumberField } from '../../ui/parts/form/NumberField.tsx'
import { figureSchema } from '../../ui/parts/form/schemas.ts'
import { invoicesOf, USUAL_TERMS } from './invoices.ts'

const schema = z.extend(invoicesSchema, { advance: figureSchema(USAGE_BOUNDS) })

/** The year's cost as the bills that bring it, by the tariff's own rules. */
export function Invoices({ cost, rules }: { cost: Priced; rules: Billing }): ReactNode {
  const { t, euros, period } = useWords('service')
  const billing = useEntered(({ questions }) => questions.invoices ?? USUAL_TERMS)
  const answer = useAnswer()
  const bills = invoicesOf(cost, rules, billing)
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
      <Form schema={schema} values={billing} onChange={(invoices) => answer({ invoices })}>
        {!billing.large && (
          <NumberField
            name="advance"
            label={t('fields.advance')}
            hint={t('service:bills.advanceHint')}
            per="year"
            unit={USAGE_UNITS[cost.tariff.service]}
            standIn={cost.usage.total}
          />
        )}
        <div>
          <CheckField name="large" label={t('service:bills.large')} />
          <CheckField name="final" label={t('service:bills.final')} />
        </div>
      </Form>
    </Section>
  )
}
