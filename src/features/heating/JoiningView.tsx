import { type ReactNode, useMemo } from 'react'
import { isPriced, problemsOf } from '../../home/cost/cost.ts'
import { useHome } from '../../ui/context/home.tsx'
import { useWords, type Words } from '../../ui/context/language/words.ts'
import { WithTariffs } from '../../ui/context/tariffs.tsx'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { AnswerCard, type Headline } from '../../ui/kit/AnswerCard.tsx'
import { RangeBar } from '../../ui/kit/RangeBar.tsx'
import { Actions } from '../../ui/parts/export/Actions.tsx'
import { useTownName } from '../../ui/parts/form/TownField.tsx'
import { Layout } from '../../ui/parts/total/Layout.tsx'
import { ObstacleList } from '../../ui/parts/total/ObstacleList.tsx'
import { OwnPricesFold } from '../../ui/parts/total/OwnPricesFold.tsx'
import { PriceBasis, pricedLines } from '../../ui/parts/total/PriceBasis.tsx'
import { withoutAnswer } from '../../ui/parts/total/TotalCard.tsx'
import { type JoiningAnswer, joiningOf } from './joining.ts'
import { JoiningDetails } from './JoiningDetails.tsx'
import { JoiningForm } from './JoiningForm.tsx'
import { LIFETIME } from './payback.ts'

function headlineOf(answer: JoiningAnswer, { t, euros, number }: Words<'joining'>): Headline {
  const { years, saving, leftOut } = answer
  if (!years)
    return { figure: t(answer.mayPay ? 'joining:unlikely' : 'joining:never'), isLong: true }
  // With no outlay known, years would mean nothing.
  if (leftOut.length === 2)
    return { before: t('joining:saves'), figure: euros(saving), after: t('total.year') }
  return {
    before: t('joining:paysIn'),
    figure: number(years.likely),
    after: t(leftOut[0] ? 'joining:yearsOrMore' : 'joining:years'),
  }
}

function Reasons({ answer }: { answer: JoiningAnswer }): ReactNode {
  const { t, euros, number } = useWords('joining')
  const { years, saving, savingRange, leftOut } = answer
  const isLoss = saving.startsWith('-')
  const [first, second] = leftOut
  const size = (amount: string): string => euros(amount.replace('-', ''))
  const range = { low: size(savingRange.low), high: size(savingRange.high) }
  const reach = !savingRange.low.startsWith('-')
    ? 'saves'
    : savingRange.high.startsWith('-')
      ? 'costs'
      : 'either'
  return (
    <>
      {years && !second && (
        <RangeBar low={+years.least} likely={+years.likely} high={+(years.most ?? LIFETIME) || 1}>
          {years.most
            ? t('joining:yearsRange', { least: number(years.least), most: number(years.most) })
            : t('joining:mayNever', { least: number(years.least), most: LIFETIME })}
        </RangeBar>
      )}
      <p>
        {t(isLoss ? 'joining:costsMore' : 'joining:saving', {
          amount: size(saving),
        })}{' '}
        {t(`joining:savingRange.${reach}`, range)}{' '}
        {!years && !isLoss && t('joining:tooSlow', { years: LIFETIME })}
      </p>
      {first && <p className="warning">{t(`joining:leftOut.${second ? 'both' : first}`)}</p>}
    </>
  )
}

function JoiningPayback(): ReactNode {
  const words = useWords('joining')
  const { t } = words
  const context = useWorkspace()
  const home = useHome()
  const town = useTownName()
  const joining = useMemo(() => joiningOf(home, context), [home, context])
  const { result, cost, fuel } = joining
  const answer = isPriced(result) ? result : undefined
  const waiting = cost?.result.kind === 'incomplete' ? 'total.awaitsPrices' : 'joining:next'

  return (
    <Layout
      tone="heat"
      problems={problemsOf([result])}
      form={<JoiningForm joining={joining} />}
      answer={
        <AnswerCard
          {...withoutAnswer([result], t(joining.kilograms ? 'joining:otherUnit' : waiting), words)}
          title={t('joining:title', { town })}
          headline={answer && headlineOf(answer, words)}
        >
          {answer && <Reasons answer={answer} />}
          <div className="note">
            {answer && cost && <PriceBasis supplies={[pricedLines(cost)]} />}
            {answer && <p>{t('joining:askNetwork')}</p>}
          </div>
        </AnswerCard>
      }
      more={
        cost && (
          <OwnPricesFold forms={[cost.form]} from={cost.form.from} title={t('joining:ownPrices')} />
        )
      }
    >
      <ObstacleList of={[result]} />
      {answer && <JoiningDetails answer={answer} fuel={fuel} />}
      {answer && <Actions costs={[]} />}
    </Layout>
  )
}

/** Does joining district heat pay? */
export default function JoiningView(): ReactNode {
  return (
    <WithTariffs>
      <JoiningPayback />
    </WithTariffs>
  )
}
