import { memo, type ReactNode } from 'react'
import { linesOf, type Priced } from '../../../home/cost/cost.ts'
import { type LedgerCharge, ledgerOf, runsOf } from '../../../home/cost/ledger.ts'
import type { Amounts, Notice, Status } from '../../../pricing/results.ts'
import { isNational } from '../../../tariffs/town-tariff.ts'
import { useEdit, useEntered } from '../../context/home.tsx'
import { ownPricesText } from '../../context/language/quote-name.ts'
import { useWords } from '../../context/language/words.ts'
import { Pick } from '../../kit/controls.tsx'
import { Fold } from '../../kit/Fold.tsx'
import { Section } from '../../kit/Section.tsx'
import { isMixed, StatusTag } from './StatusTag.tsx'
import { Working } from './Working.tsx'

export function VatSwitch(): ReactNode {
  const { t } = useWords()
  const edit = useEdit()
  const withVat = useEntered((home) => home.withVat)
  return (
    <div className="switch">
      <Pick
        label={t('bill.vatSwitch')}
        value={withVat ? 'gross' : 'net'}
        options={[
          ['gross', t('bill.withVat')],
          ['net', t('bill.withoutVat')],
        ]}
        radios="row"
        onPick={(basis) =>
          edit({ type: 'settingsChanged', settings: { withVat: basis === 'gross' } })
        }
      />
    </div>
  )
}

interface LineProps {
  amount: string
  status?: Status
  label: string
  notices: readonly Notice[]
  children: ReactNode
}

export function BillLine({ label, amount, status, notices, children }: LineProps): ReactNode {
  const { text, euros } = useWords()
  const title = (
    <>
      <span className="name">
        {label} <StatusTag status={status} />
      </span>{' '}
      <span className="amount">{euros(amount)}</span>
    </>
  )
  return (
    <li>
      <Fold title={title} className="line">
        {children}
      </Fold>
      {notices.map((notice) => (
        <p key={notice.code} className="remark">
          {text(notice.text)}
        </p>
      ))}
    </li>
  )
}

/** The total that the lines add up to stands out; the other two follow from it. */
export function BillFoot({ net, vat, gross, withVat }: Amounts & { withVat: boolean }): ReactNode {
  const { t, euros } = useWords()
  const rows = withVat ? { gross, vat, net } : { net, vat, gross }
  return (
    <dl className="foot">
      {Object.entries(rows).map(([name, amount]) => (
        <div key={name}>
          <dt>{t(`bill.${name as keyof Amounts}`)}</dt>
          <dd>{euros(amount)}</dd>
        </div>
      ))}
    </dl>
  )
}

/** Paper has no lines to open, and no source to look these up in. */
function PrintedPrices({ cost }: { cost: Priced }): ReactNode {
  const words = useWords()
  const prices = ownPricesText(linesOf(cost.estimate), words)
  return prices && <p className="hint printed">{words.t('own.listed', { prices })}</p>
}

/** A component, so that the runs are found only for a line that has been opened. */
function ChargeWorking({ charge }: { charge: LedgerCharge }): ReactNode {
  return <Working runs={runsOf(charge)} />
}

interface ShownBill {
  costs: readonly Priced[]
  withVat: boolean
}

const Lines = memo(function Lines({ costs, withVat }: ShownBill): ReactNode {
  const { t, text } = useWords()
  const ledger = ledgerOf(costs, withVat)
  return (
    <>
      {costs.map((cost) => (
        <div key={cost.key} className={cost.tariff.service}>
          {costs.length > 1 && (
            <h3 className="utility">
              {isNational(cost.tariff)
                ? t(`services.${cost.tariff.service}`)
                : text(cost.tariff.name)}
            </h3>
          )}
          <ul className="lines">
            {ledger.charges
              .filter((charge) => charge.cost === cost)
              .map((charge) => (
                <BillLine
                  key={charge.id}
                  label={text(charge.label)}
                  amount={charge.amount}
                  status={
                    isMixed(ledger.charges.filter((each) => each.cost === cost))
                      ? charge.status
                      : undefined
                  }
                  notices={cost.estimate.notices.filter(({ line }) => line === charge.id)}
                >
                  <ChargeWorking charge={charge} />
                </BillLine>
              ))}
          </ul>
          {cost.tariff.lists && <PrintedPrices cost={cost} />}
        </div>
      ))}
      <BillFoot {...ledger} withVat={withVat} />
      {ledger.rough && <p className="hint">{t('bill.rough')}</p>}
    </>
  )
})

export function Bill({ costs }: Pick<ShownBill, 'costs'>): ReactNode {
  const { t } = useWords()
  const withVat = useEntered((home) => home.withVat)
  return (
    <Section
      title={t(costs.some(({ isShare }) => isShare) ? 'bill.flatTitle' : 'bill.title')}
      aside={<VatSwitch />}
    >
      <Lines costs={costs} withVat={withVat} />
    </Section>
  )
}
