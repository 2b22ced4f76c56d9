import { type ReactNode, useMemo } from 'react'
import { type CheckedBill, checkBill } from '../../../answers/bill-check/check.ts'
import { isPriced, problemsOf } from '../../../answers/cost.ts'
import { homeCost } from '../../../answers/home-cost.ts'
import { totalOf } from '../../../answers/total.ts'
import { toMonth, yearOf } from '../../../common/month.ts'
import { isSame } from '../../../common/tree.ts'
import type { Service } from '../../../pricing/tariff/types.ts'
import { correctionFor, LINE_NAMES } from '../../../scenario/correction.ts'
import { rangeEnds } from '../../context/language/messages.ts'
import { useWords, type Words } from '../../context/language/words.ts'
import { useEdit, useScenario } from '../../context/scenario-form.tsx'
import { WithTariffs } from '../../context/tariffs.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { AnswerCard, type Headline } from '../../kit/AnswerCard.tsx'
import { Layout } from '../../parts/total/Layout.tsx'
import { ObstacleList } from '../../parts/total/ObstacleList.tsx'
import { withoutAnswer } from '../../parts/total/TotalCard.tsx'
import { BillForm } from './BillForm.tsx'
import { causeText, Findings } from './Findings.tsx'
import { isInCents, isInSmallUnit } from './UnitDoubts.tsx'

function headlineOf({ verdict, total }: CheckedBill, { t, euros }: Words<'check'>): Headline {
  if (!verdict) return { before: t('check:comesTo'), figure: euros(total) }
  if (verdict.kind !== 'differs') return { figure: t('check:addsUp'), isLong: true }
  if (verdict.cause === 'notTyped') return { figure: t('check:lineMissing'), isLong: true }
  const figure = euros(verdict.difference.replace('-', ''))
  const after = t(verdict.difference.startsWith('-') ? 'check:under' : 'check:over')
  return { figure, after }
}

interface YearProps {
  service: Service
  correction: NonNullable<CheckedBill['correction']>
  /** Whether the bill's total differs from its lines. */
  isOff: boolean
}

/** The one tap that makes the bill correct the year, and then what the year comes to. */
function CorrectYear({
  service,
  isOff,
  correction: { weight, ...correction },
}: YearProps): ReactNode {
  const words = useWords('check')
  const { t, euros } = words
  const market = useWorkspace()
  const scenario = useScenario()
  const edit = useEdit()
  const inUse = correctionFor(scenario, service)
  const isApplied = isSame(inUse, correction)
  const year = yearOf(correction.to)
  const cost = isApplied
    ? homeCost(scenario, market, toMonth(year, 1)).priced.find(
        ({ tariff }) => tariff.service === service,
      )
    : undefined
  const total = cost && totalOf([cost], true, 12)
  return (
    <>
      <div className="note" aria-live="polite">
        {total && (
          <p className="lead year">
            {t(`check:year.${service}`, { year })} {total.rough && t('total.about')}{' '}
            <b>{euros(total.amount)}</b>
            {total.range && `, ${t('total.range', rangeEnds(total.range, words))}`}
          </p>
        )}
        {cost && !cost.usage.guess && <p>{t('check:typedYearStays')}</p>}
        {inUse && !isApplied && (
          <p className="doubt">
            {t('check:earlierInUse', { period: words.period(inUse.from, inUse.to) })}
          </p>
        )}
        {isOff && <p>{t('check:linesOnly')}</p>}
        {weight < 0.5 && <p>{t(`check:saysLittle.${service}`)}</p>}
      </div>
      <button
        type="button"
        className="primary"
        onClick={() =>
          isApplied ? market.go('home') : edit({ type: 'billApplied', service, correction })
        }
      >
        {t(isApplied ? 'check:toHome' : 'check:apply')}
      </button>
    </>
  )
}

function CheckedBillForm(): ReactNode {
  const words = useWords('check')
  const { t, text, list, euros, date } = words
  const market = useWorkspace()
  const scenario = useScenario()
  const service = scenario.bills?.service ?? 'water'
  const check = useMemo(() => checkBill(scenario, service, market), [scenario, service, market])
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
            <p className="doubt">{t('check:list.seeBelow')}</p>
          )}
          {checked?.normal?.use === 'high' && <p className="doubt">{t('check:normal.seeBelow')}</p>}
          {checked?.lacking[0] && (
            <p className="note">
              {t('check:lacking', {
                lines: list(checked.lacking.map((id) => text(LINE_NAMES[id]).toLowerCase())),
              })}
            </p>
          )}
          {checked?.correction && (
            <CorrectYear
              service={service}
              correction={checked.correction}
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
