import { type ReactNode, useMemo } from 'react'
import { isPriced, problemsOf } from '../../home/cost/cost.ts'
import { LINE_NAMES } from '../../pricing/dated-prices.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { useHome } from '../../ui/context/home.tsx'
import { useWords, type Words } from '../../ui/context/language/words.ts'
import { WithTariffs } from '../../ui/context/tariffs.tsx'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { AnswerCard, type Headline } from '../../ui/kit/AnswerCard.tsx'
import { Actions } from '../../ui/parts/export/Actions.tsx'
import { Layout } from '../../ui/parts/total/Layout.tsx'
import { ObstacleList } from '../../ui/parts/total/ObstacleList.tsx'
import { withoutAnswer } from '../../ui/parts/total/TotalCard.tsx'
import { ApplyBill } from './ApplyBill.tsx'
import { billKindOf } from './BillChoice.tsx'
import { BillForm } from './BillForm.tsx'
import { checkBill, type CheckedBill } from './check.ts'
import { type Concern, concernsOf } from './concerns.ts'
import { causeText, expectedText, Findings, lineNames } from './Findings.tsx'
import { FlatBillView } from './flat/FlatBillView.tsx'
import { isInCents, isInSmallUnit } from './UnitWarnings.tsx'

function headlineOf(checked: CheckedBill, { t, euros }: Words<'check'>): Headline {
  const [worst] = concernsOf(checked)
  if (worst?.kind === 'lineMissing') return { figure: t('check:lineMissing'), isLong: true }
  if (worst) {
    const { kind, amount } = worst
    const way = amount.startsWith('-') ? 'under' : 'over'
    const before = kind === 'expected' || kind === 'use' ? t('total.about') : ''
    return {
      before,
      figure: euros(amount.replace('-', '')),
      after: t(`check:worst.${kind}.${way}`),
    }
  }
  const { verdict, total, lines } = checked
  if (!verdict) return { before: t('check:comesTo'), figure: euros(total) }
  const isRight = lines.every(({ byList, fromList }) => fromList || byList?.agrees)
  return { figure: t(isRight ? 'check:followsList' : 'check:addsUp'), isLong: true }
}

/** Each finding in a sentence, the worst first, and then what was not checked. */
function Summary({ checked, service }: { checked: CheckedBill; service: Service }): ReactNode {
  const words = useWords('check')
  const { t, euros } = words
  const { verdict, expected, lines } = checked
  const concerns = concernsOf(checked)
  const sentenceOf = ({ kind, amount }: Concern): string | undefined => {
    if (kind === 'expected') return expected && expectedText(expected, words)
    if (kind === 'list') return t('check:list.seeBelow', { amount: euros(amount, true) })
    if (kind === 'use') return t('check:normal.seeBelow', { amount: euros(amount) })
    return verdict && causeText(verdict, service, words)
  }
  const unchecked = lines.filter(({ byList, fromList }) => !byList && !fromList)
  const untyped = lines.filter(({ fromList }) => fromList)
  return (
    <>
      {verdict && <p className="facts">{t('check:ours', { amount: euros(checked.total) })}</p>}
      {concerns.map((concern, index) => (
        <p key={concern.kind} className={index > 0 ? 'warning' : undefined}>
          {sentenceOf(concern)}
        </p>
      ))}
      {verdict?.kind !== 'differs' && (
        <p>{verdict ? causeText(verdict, service, words) : t('check:next.total')}</p>
      )}
      <div className="note">
        {expected?.standing === 'within' && <p>{expectedText(expected, words)}</p>}
        {unchecked.length > 0 && (
          <p>{t('check:list.unchecked', { lines: lineNames(unchecked, words) })}</p>
        )}
        {untyped.length > 0 && (
          <p>{t('check:list.untyped', { lines: lineNames(untyped, words) })}</p>
        )}
        {checked.other && <p>{t('check:otherUnchecked')}</p>}
      </div>
    </>
  )
}

function CheckedBillForm({ service }: { service: Service }): ReactNode {
  const words = useWords('check')
  const { t, text, list, date } = words
  const context = useWorkspace()
  const home = useHome()
  const check = useMemo(() => checkBill(home, service, context), [home, service, context])
  const { result, bill } = check
  const { period, usage } = bill
  // A verdict on a figure in the wrong unit would only mislead.
  const isOdd = isInSmallUnit(check) || isInCents(bill.prices.energy)
  const checked = isPriced(result) && !isOdd ? result : undefined
  const next = isOdd ? 'unit' : !period ? 'dates' : usage === undefined ? 'usage' : 'prices'
  const dates = period ? `, ${date(period.from)} – ${date(period.to)}` : ''

  return (
    <Layout
      tone={service}
      problems={problemsOf([result])}
      form={<BillForm check={check} />}
      answer={
        <AnswerCard
          {...withoutAnswer([result], t(`check:next.${next}`), words)}
          title={t(`pages.${service}.title`) + dates}
          headline={checked && headlineOf(checked, words)}
        >
          {checked && <Summary checked={checked} service={service} />}
          {checked?.lacking[0] && (
            <p className="note">
              {t('check:lacking', {
                lines: list(checked.lacking.map((id) => text(LINE_NAMES[id]).toLowerCase())),
              })}
            </p>
          )}
          {checked?.records && (
            <ApplyBill
              service={service}
              records={checked.records}
              isOff={checked.verdict?.kind === 'differs'}
            />
          )}
        </AnswerCard>
      }
    >
      <ObstacleList of={[result]} />
      {checked && <Findings check={check} checked={checked} />}
      {checked && <Actions costs={[]} />}
    </Layout>
  )
}

/** Is my bill right? */
export default function BillView(): ReactNode {
  const kind = billKindOf(useHome())
  return (
    <WithTariffs>
      {kind === 'flat' ? <FlatBillView /> : <CheckedBillForm service={kind} />}
    </WithTariffs>
  )
}
