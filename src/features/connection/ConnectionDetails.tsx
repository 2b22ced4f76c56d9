import type { ReactNode } from 'react'
import type { PricedFee } from '../../home/cost/connection.ts'
import type { ConnectionForm } from '../../home/cost/resolve-connection.ts'
import { useEntered } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { Section } from '../../ui/kit/Section.tsx'
import { BillFoot, BillLine, VatSwitch } from '../../ui/parts/bill/Bill.tsx'
import { isMixed } from '../../ui/parts/bill/StatusTag.tsx'
import { Working } from '../../ui/parts/bill/Working.tsx'
import { Actions } from '../../ui/parts/export/Actions.tsx'
import { feeLedger } from './connection.ts'

interface Props {
  form: ConnectionForm
  priced: PricedFee
}

export function ConnectionDetails({ form, priced }: Props): ReactNode {
  const { t, text, number } = useWords('connection')
  const { terms } = form
  const { estimate: fee, unknown } = priced
  const withVat = useEntered((home) => home.withVat)
  const ledger = feeLedger(priced, withVat)
  const { site } = useWorkspace()
  // A utility does not say on its own site that its list is silent.
  const answer = (holds: boolean | undefined): string | undefined =>
    holds === undefined ? site && t('connection:unsaid') : t(`form.${holds ? 'yes' : 'no'}`)
  const facts = {
    vat: t(terms.vat === 'added' ? 'connection:vatAdded' : 'connection:vatNone'),
    refundable: answer(terms.refundable),
    transferable: answer(terms.transferable),
  }
  return (
    <>
      <Section title={t('connection:lines')} aside={terms.vat === 'added' && <VatSwitch />}>
        {unknown.map(({ id, input }) => (
          <p key={id} className="hint">
            {t('connection:workedAt', {
              label: text(input.label),
              value: number(String(input.default)),
            })}
          </p>
        ))}
        <ul className="lines">
          {fee.lines.map((line, index) => (
            <BillLine
              key={line.id}
              label={text(
                terms.charges.find(({ id }) => id === line.id)?.label ?? form.tariff.name,
              )}
              amount={ledger.amounts[index] ?? line.gross}
              status={isMixed(fee.lines) ? line.status : undefined}
              notices={fee.notices.filter((notice) => notice.line === line.id)}
            >
              <Working runs={[{ line }]} />
            </BillLine>
          ))}
        </ul>
        <BillFoot {...ledger} withVat={withVat} />
      </Section>
      <Section title={t('connection:terms')}>
        <dl className="pairs">
          {Object.entries(facts).map(
            ([name, fact]) =>
              fact && (
                <div key={name}>
                  <dt>{t(`connection:${name as keyof typeof facts}`)}</dt>
                  <dd>{fact}</dd>
                </div>
              ),
          )}
        </dl>
        {(site || terms.notIncluded) && <h3>{t('connection:notIncluded')}</h3>}
        {terms.notIncluded ? (
          <ul className="bullets">
            {terms.notIncluded.map((item) => (
              <li key={item.en}>{text(item)}</li>
            ))}
          </ul>
        ) : (
          site && <p>{t('connection:askWhatElse')}</p>
        )}
      </Section>
      <Actions costs={[]} />
    </>
  )
}
