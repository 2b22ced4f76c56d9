import { type ReactNode, useMemo } from 'react'
import { isPriced, problemsOf } from '../../home/cost/cost.ts'
import { LINE_NAMES } from '../../pricing/dated-prices.ts'
import { useHome } from '../../ui/context/home.tsx'
import { useWords, type Words } from '../../ui/context/language/words.ts'
import { WithTariffs } from '../../ui/context/tariffs.tsx'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { AnswerCard, type Headline } from '../../ui/kit/AnswerCard.tsx'
import { Layout } from '../../ui/parts/total/Layout.tsx'
import { ObstacleList } from '../../ui/parts/total/ObstacleList.tsx'
import { withoutAnswer } from '../../ui/parts/total/TotalCard.tsx'
import { ApplyBill } from './ApplyBill.tsx'
import { BillForm } from './BillForm.tsx'
import { checkBill, type CheckedBill } from './check.ts'
import { causeText, Findings } from './Findings.tsx'
import { isInCents, isInSmallUnit } from './UnitWarnings.tsx'

function headlineOf({ verdict, total }: CheckedBill, { t, euros }: Words<'check'>): Headline {
  if (!verdict) return { before: t('check:comesTo'), figure: euros(total) }
  if (verdict.kind !== 'differs') return { figure: t('check:addsUp'), isLong: true }
  if (verdict.cause === 'notTyped') return { figure: t('check:lineMissing'), isLong: true }
  const figure = euros(verdict.difference.replace('-', ''))
  const after = t(verdict.difference.startsWith('-') ? 'check:under' : 'check:over')
  return { figure, after }
}

function CheckedBillForm(): ReactNode {
  const words = useWords('check')
  const { t, text, list, euros, date } = words
  const context = useWorkspace()
  const home = useHome()
  const service = home.questions.billService ?? 'water'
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
          {checked?.verdict && (
            <p className="facts">{t('check:ours', { amount: euros(checked.total) })}</p>
          )}
          {checked && (
            <p>
              {checked.verdict ? causeText(checked.verdict, service, words) : t('check:next.total')}
            </p>
          )}
          {checked?.lines.some(({ byList }) => byList?.agrees === false) && (
            <p className="warning">{t('check:list.seeBelow')}</p>
          )}
          {checked?.normal?.use === 'high' && (
            <p className="warning">{t('check:normal.seeBelow')}</p>
          )}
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
    </Layout>
  )
}

/** Is my bill right? */
export default function BillView(): ReactNode {
  return (
    <WithTariffs>
      <CheckedBillForm />
    </WithTariffs>
  )
}
