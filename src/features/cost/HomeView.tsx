import type { ReactNode } from 'react'
import { addMonths } from '../../common/month.ts'
import { neededKeys } from '../../home/cost/choose-tariff.ts'
import { type Priced, problemsOf } from '../../home/cost/cost.ts'
import { totalOf } from '../../home/cost/total.ts'
import { isExample } from '../../home/facts.ts'
import { includedServices, startOf } from '../../home/home.ts'
import { USAGE_UNITS } from '../../pricing/units.ts'
import { Deferred } from '../../ui/context/Deferred.tsx'
import { useEntered, useHome } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { retryableLazy } from '../../ui/context/lazy.tsx'
import { TariffFailure, useTariffs } from '../../ui/context/tariffs.tsx'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { HomeQuestions, SupplyQuestions } from '../../ui/parts/form/HomeFields.tsx'
import { useTownName } from '../../ui/parts/form/TownField.tsx'
import { Layout } from '../../ui/parts/total/Layout.tsx'
import { OversizedContract } from '../../ui/parts/total/OversizedContract.tsx'
import { PriceBasis, pricedLines } from '../../ui/parts/total/PriceBasis.tsx'
import { TotalCard } from '../../ui/parts/total/TotalCard.tsx'
import { YearControl } from '../../ui/parts/total/YearControl.tsx'
import { HomeMore } from './HomeMore.tsx'
import { NextSteps } from './NextSteps.tsx'
import { useHomeCost } from './use-home-cost.ts'

const HomeDetails = retryableLazy(() => import('./HomeDetails.tsx'))

/** Water beside heat, each the way into its own view. */
function Supplies({ priced }: { priced: readonly Priced[] }): ReactNode {
  const { t, euros } = useWords()
  const { go } = useWorkspace()
  const withVat = useEntered((home) => home.withVat)
  const isFlat = useEntered(({ facts }) => facts.building === 'flat')
  const amounts = priced.map((cost) => totalOf([cost], withVat, 12)[isFlat ? 'monthly' : 'amount'])
  return (
    <div className="supplies">
      {priced.map(({ tariff: { service } }, index) => (
        <button key={service} type="button" className={service} onClick={() => go(service)}>
          {t(`pages.${service}.name`)} <b>{euros(amounts[index] ?? '0')}</b>
        </button>
      ))}
    </div>
  )
}

/** A typed use stays when the area or the people change, and its field is far below. */
function OwnUse({ priced }: { priced: readonly Priced[] }): ReactNode {
  const { t, quantity } = useWords()
  const typed = priced.flatMap(({ tariff: { service }, usage }) =>
    usage.normal || usage.boughtBy ? [] : quantity(usage.total, USAGE_UNITS[service]),
  )
  return (
    <>
      {typed.length > 0 && <p>{t('home.ownUse', { use: typed.join(', ') })}</p>}
      {priced.some(({ usage }) => usage.normal?.isMeasured) && <p>{t('home.normalUse')}</p>}
      {priced.some(({ usage }) => usage.normal?.hasLeak) && (
        <p className="warning">{t('home.leak')}</p>
      )}
    </>
  )
}

/** Five questions and a total. The details under it are the bill and the chart. */
export function HomeView({ withDetails }: { withDetails: boolean }): ReactNode {
  const { t, period } = useWords()
  const context = useWorkspace()
  const home = useHome()
  const town = useTownName()
  const included = includedServices(home)
  const loading = useTariffs(neededKeys(home, context, included))
  const cost = useHomeCost(home, loading === 'loaded')
  const { costs, priced } = cost
  const results = costs.map(({ result }) => result)
  const from = startOf(home, context.today)
  const isFlat = home.facts.building === 'flat'
  const [only, other] = priced.length > 0 ? priced.map(({ tariff }) => tariff.service) : included
  const subject = only && !other ? t(`home.only.${only}`) : t('home.both')
  const awaited = costs.find(({ result }) => result.kind === 'incomplete')?.form.tariff.service
  const waiting = {
    loading: 'page.loading',
    failed: 'total.noList',
    loaded: awaited ? 'total.awaitsPrices' : 'home.nothing',
  } as const
  const total = priced.length > 0 ? totalOf(priced, home.withVat, 12) : undefined

  return (
    <Layout
      problems={problemsOf(results)}
      form={
        <>
          <HomeQuestions />
          <SupplyQuestions />
        </>
      }
      answer={
        <TotalCard
          title={`${subject}, ${period(from, addMonths(from, 11))}`}
          short={`${isExample(home.facts) ? t('home.example') : town}:`}
          control={<YearControl />}
          total={total}
          per="year"
          lead={isFlat ? 'monthly' : undefined}
          outcomes={results}
          waiting={t(waiting[loading])}
        >
          {total && <Supplies priced={priced} />}
          <div className="note">
            {loading === 'failed' && <TariffFailure />}
            {total && awaited && <p className="warning">{t(`home.leftOut.${awaited}`)}</p>}
            {isFlat && <p className="lead">{t('home.flat')}</p>}
            {priced.map((each) => (
              <OversizedContract key={each.key} cost={each} />
            ))}
            <OwnUse priced={priced} />
            <PriceBasis supplies={costs.map(pricedLines)} />
          </div>
          <NextSteps {...cost} />
        </TotalCard>
      }
      more={<HomeMore costs={costs} from={from} />}
    >
      <Deferred>{withDetails && <HomeDetails {...cost} />}</Deferred>
    </Layout>
  )
}
