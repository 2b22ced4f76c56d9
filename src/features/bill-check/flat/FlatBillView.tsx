import { type ReactNode, useMemo } from 'react'
import { homeFigure } from '../../../home/facts.ts'
import { useHome } from '../../../ui/context/home.tsx'
import { rangeEnds } from '../../../ui/context/language/messages.ts'
import { useWords, type Words } from '../../../ui/context/language/words.ts'
import { useWorkspace } from '../../../ui/context/workspace.ts'
import { AnswerCard, type Headline } from '../../../ui/kit/AnswerCard.tsx'
import { Section } from '../../../ui/kit/Section.tsx'
import { Actions } from '../../../ui/parts/export/Actions.tsx'
import { useTownName } from '../../../ui/parts/form/TownField.tsx'
import { Layout } from '../../../ui/parts/total/Layout.tsx'
import { withoutAnswer } from '../../../ui/parts/total/TotalCard.tsx'
import { fairPrices } from './fair-prices.ts'
import { checkFlatBill, type HeadFee, type Settlement } from './flat-bill.ts'
import { FlatBillForm } from './FlatBillForm.tsx'

/** A line or two may have been rounded the other way. */
function isOff({ difference }: Settlement): boolean {
  return Math.abs(Number(difference ?? 0)) > 0.02
}

function headlineOf(result: Settlement | HeadFee, { t, euros }: Words<'check'>): Headline {
  if (result.kind === 'byHead') {
    return { figure: t(`check:flatBill.fee.${result.standing}`), isLong: true }
  }
  const { balance, difference = '0', overcharge } = result
  const unsigned = (amount: string): string => euros(amount.replace('-', ''))
  if (isOff(result) && Math.abs(Number(difference)) >= Number(overcharge ?? 0)) {
    const way = difference.startsWith('-') ? 'under' : 'over'
    return { figure: unsigned(difference), after: t(`check:worst.total.${way}`) }
  }
  if (overcharge) {
    return {
      before: t('total.about'),
      figure: euros(overcharge),
      after: t('check:flatBill.overcharge'),
    }
  }
  const after = t(balance.startsWith('-') ? 'check:flatBill.refund' : 'check:flatBill.toPay')
  return { figure: unsigned(balance), after }
}

function SettlementSummary({ result }: { result: Settlement }): ReactNode {
  const words = useWords('check')
  const { t, euros, quantity, number } = words
  const { lines, balance, difference, fittingAdvance } = result
  const sum = !difference ? 'unchecked' : isOff(result) ? 'differs' : 'agrees'
  return (
    <>
      <p className="facts">{t(`check:flatBill.sum.${sum}`, { amount: euros(balance) })}</p>
      {lines.map(
        ({ kind, price, standing, range }) =>
          standing &&
          range && (
            <p key={kind} className={standing === 'over' ? 'warning' : undefined}>
              {t(`check:flatBill.price.${standing}`, {
                line: t(`check:flatBill.${kind}`),
                price: quantity(price, '€/m³'),
                range: t('total.span', rangeEnds(range, words)),
              })}
            </p>
          ),
      )}
      <p>
        {t('check:flatBill.fitting', {
          amount: euros(fittingAdvance),
          litres: number(result.litres),
        })}
      </p>
    </>
  )
}

function Working({
  result: { lines, other, advances, balance },
}: {
  result: Settlement
}): ReactNode {
  const { t, euros, quantity, number } = useWords('check')
  return (
    <Section title={t('check:worked')}>
      <dl className="pairs">
        {lines.map(({ kind, usage, price, amount }) => (
          <div key={kind}>
            <dt>
              {t(`check:flatBill.${kind}`)}
              <small>{`${quantity(usage, 'm³')} × ${quantity(price, '€/m³')}`}</small>
            </dt>
            <dd>{euros(amount)}</dd>
          </div>
        ))}
        {other && (
          <div>
            <dt>{t('labels.flat.other')}</dt>
            <dd>{euros(other)}</dd>
          </div>
        )}
        {advances && (
          <div>
            <dt>
              {t('labels.bill.advances')}
              <small>
                {advances.each &&
                  `${number(advances.people)} × ${t('check:months', { months: number(advances.months) })} × ${euros(advances.each)}`}
              </small>
            </dt>
            <dd>{euros(`-${advances.amount}`)}</dd>
          </div>
        )}
        <div className="sum-row">
          <dt>{t('charts.total')}</dt>
          <dd>{euros(balance)}</dd>
        </div>
      </dl>
    </Section>
  )
}

/** A housing company's bill for one flat's cold and hot water. */
export function FlatBillView(): ReactNode {
  const words = useWords('check')
  const { t, euros } = words
  const context = useWorkspace()
  const { facts, questions } = useHome()
  const town = useTownName()
  const fair = useMemo(() => fairPrices(facts, context), [facts, context])
  const entries = questions.flatBill ?? {}
  // The example's people would turn a sum to pay into a refund.
  const isKnown = facts.building === 'flat' && facts.people !== null
  const residents = isKnown ? homeFigure(facts, 'people', []) : undefined
  const { problems, needsPeople, result } = checkFlatBill(entries, residents, fair)
  const lacking = entries.isByHead ? 'needsFee' : needsPeople ? 'needsPeople' : 'needsLines'
  const waiting = t(`check:flatBill.${lacking}`)
  return (
    <Layout
      tone="water"
      problems={problems}
      form={<FlatBillForm residents={residents} />}
      answer={
        <AnswerCard
          {...withoutAnswer([{ kind: 'invalid', problems }], waiting, words)}
          title={t('check:flatBill.name')}
          headline={result && headlineOf(result, words)}
        >
          {result?.kind === 'settlement' && <SettlementSummary result={result} />}
          {result?.kind === 'byHead' && (
            <p>
              {t('check:flatBill.fee.figures', {
                fee: euros(result.fee),
                likely: euros(result.likely),
                range: t('total.span', rangeEnds(result.range, words)),
              })}
            </p>
          )}
          <div className="note">{result && <p>{t('check:flatBill.basis', { town })}</p>}</div>
        </AnswerCard>
      }
    >
      {result?.kind === 'settlement' && <Working result={result} />}
      {result && <Actions costs={[]} />}
    </Layout>
  )
}
