import { type ReactNode, useMemo } from 'react'
import { isPriced, linesOf, problemsOf } from '../../home/cost/cost.ts'
import { demandOf } from '../../home/cost/demand.ts'
import { totalOf } from '../../home/cost/total.ts'
import {
  type ComparedWays,
  compareWays,
  type HeatingComparison,
  otherWays,
} from '../../home/heating/comparison.ts'
import { withJoiningEntries } from '../../home/heating/joining-entries.ts'
import { hasNetwork, wayOf, WAYS } from '../../home/heating/ways.ts'
import type { Home } from '../../home/home.ts'
import { useEdit, useHome } from '../../ui/context/home.tsx'
import { aboutEuros } from '../../ui/context/language/messages.ts'
import { useWords } from '../../ui/context/language/words.ts'
import { WithTariffs } from '../../ui/context/tariffs.tsx'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { AnswerCard } from '../../ui/kit/AnswerCard.tsx'
import { useSettled } from '../../ui/kit/use-settled.ts'
import { Actions } from '../../ui/parts/export/Actions.tsx'
import { FuelFields, FuelPriceField, WayField } from '../../ui/parts/form/HeatingFields.tsx'
import { HomeSummary } from '../../ui/parts/form/HomeSummary.tsx'
import { useTownName } from '../../ui/parts/form/TownField.tsx'
import { UsualYearForm } from '../../ui/parts/form/UsualYearForm.tsx'
import { YearUsageField } from '../../ui/parts/form/YearUsageField.tsx'
import { Layout } from '../../ui/parts/total/Layout.tsx'
import { ObstacleList } from '../../ui/parts/total/ObstacleList.tsx'
import { OwnPricesFold } from '../../ui/parts/total/OwnPricesFold.tsx'
import { PriceBasis, type PricedLines } from '../../ui/parts/total/PriceBasis.tsx'
import { withoutAnswer } from '../../ui/parts/total/TotalCard.tsx'
import { CostSoFar, OptionTable } from './HeatingDetails.tsx'
import { HeatingForm } from './HeatingForm.tsx'
import { heatingHeadline, Reasons } from './Verdict.tsx'

/** Entries that were saved for the question of joining alone. The answer goes by them meanwhile. */
function JoiningEntries({ home }: { home: Home }): ReactNode {
  const { t } = useWords('heating')
  const { today } = useWorkspace()
  const edit = useEdit()
  return (
    <div className="notice">
      <p>
        {t('heating:earlier.text', { way: t(`heating.ways.${wayOf(home.facts)}`).toLowerCase() })}
      </p>
      <p className="buttons">
        <button type="button" onClick={() => edit({ type: 'joiningSettled', today, isKept: true })}>
          {t('heating:earlier.keep')}
        </button>
        <button
          type="button"
          onClick={() => edit({ type: 'joiningSettled', today, isKept: false })}
        >
          {t('form.remove')}
        </button>
      </p>
    </div>
  )
}

function PresentWay({
  home,
  district,
}: { home: Home } & Pick<HeatingComparison, 'district'>): ReactNode {
  const context = useWorkspace()
  const way = wayOf(home.facts)
  const usage = demandOf(home, 'heat', context).usage?.value
  return (
    <>
      <HomeSummary />
      <WayField />
      {way !== 'district' && <FuelFields way={way} usage={usage} />}
      {way === 'district' && district && (
        <UsualYearForm service="heat">
          <YearUsageField form={{ ...district.form, usage }} />
        </UsualYearForm>
      )}
      {(way === 'district' || WAYS[way].fuel !== 'electricity') && (
        <FuelPriceField fuel="electricity" />
      )}
    </>
  )
}

function Details({
  compared,
  fee,
  home,
}: { compared: ComparedWays; home: Home } & Pick<HeatingComparison, 'fee'>): ReactNode {
  const words = useWords('heating')
  const { t } = words
  const listed = fee && isPriced(fee.result) ? totalOf([fee.result], true, 1) : undefined
  const isJoining = compared.present.way !== 'district'
  const network = hasNetwork(home.facts.town) ? 'askNetwork' : 'noNetwork'
  return (
    <>
      <OptionTable compared={compared}>
        {isJoining && (
          <p className="hint">
            {t(`heating:${network}`)}{' '}
            {listed &&
              t('heating:listedFee', { amount: aboutEuros(listed.amount, listed.rough, words) })}
            {!listed && !compared.terms.fee && t('heating:noFee')}
          </p>
        )}
      </OptionTable>
      <CostSoFar {...useSettled(compared)} />
      <Actions costs={[]} />
    </>
  )
}

/** Those of the verdict's two ways, a fuel that they share only once. */
function pricesBehind({ verdict, present }: ComparedWays): PricedLines[] {
  const sides = verdict ? [verdict.cheaper, verdict.dearer] : [present]
  return sides
    .filter(({ fuel }, index) => index === 0 || fuel !== sides[0]?.fuel)
    .map(({ cost }) => ({ ...cost, lines: linesOf(cost.estimate) }))
}

function ComparedHeating(): ReactNode {
  const words = useWords('heating')
  const { t } = words
  const context = useWorkspace()
  const saved = useHome()
  const town = useTownName()
  const { today } = context
  const from = saved.sharedIn ?? today
  const home = useMemo(() => withJoiningEntries(saved, from), [saved, from])
  const comparison = useMemo(() => compareWays(home, context, from), [home, context, from])
  const { result, district, fee } = comparison
  const isFlat = home.facts.building === 'flat'
  const compared = isPriced(result) && !isFlat ? result : undefined
  const waiting = isFlat ? 'flat' : (compared?.oddEntry ?? 'quote')
  const isSettled = home === saved
  return (
    <Layout
      tone="heat"
      problems={problemsOf([result])}
      form={
        isSettled ? <PresentWay home={home} district={district} /> : <JoiningEntries home={home} />
      }
      answer={
        <AnswerCard
          {...withoutAnswer([result], t(`heating:waiting.${waiting}`), words)}
          title={t('heating:title', { town })}
          headline={compared && heatingHeadline(compared, words)}
        >
          {compared && <Reasons compared={compared} />}
          <div className="note">{compared && <PriceBasis supplies={pricesBehind(compared)} />}</div>
        </AnswerCard>
      }
      more={
        isSettled &&
        !isFlat && (
          <>
            <HeatingForm comparison={comparison} ways={otherWays(home.facts)} />
            {district && (
              <OwnPricesFold forms={[district.form]} from={from} title={t('heating:ownPrices')} />
            )}
          </>
        )
      }
    >
      <ObstacleList of={[result]} />
      {compared && !compared.oddEntry && <Details compared={compared} fee={fee} home={home} />}
    </Layout>
  )
}

/** Would another way of heating pay? */
export default function HeatingView(): ReactNode {
  return (
    <WithTariffs>
      <ComparedHeating />
    </WithTariffs>
  )
}
