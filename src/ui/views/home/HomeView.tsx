import { type ReactNode, useMemo } from 'react'
import { type Priced, problemsOf } from '../../../answers/cost.ts'
import { type HomeCost, homeCost } from '../../../answers/home-cost.ts'
import { partsOf, type Total, totalOf } from '../../../answers/total.ts'
import { addMonths } from '../../../common/month.ts'
import { USAGE_UNITS } from '../../../pricing/units.ts'
import { neededKeys } from '../../../scenario/choose-tariff.ts'
import { isExample } from '../../../scenario/home.ts'
import { includedServices } from '../../../scenario/scenario.ts'
import { Deferred } from '../../context/Deferred.tsx'
import { useWords } from '../../context/language/words.ts'
import { retryableLazy } from '../../context/lazy.tsx'
import { useEntered, useScenario } from '../../context/scenario-form.tsx'
import { TariffFailure, useTariffs } from '../../context/tariffs.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { HomeQuestions, ServiceTicks } from '../../parts/form/HomeFields.tsx'
import { useTownName } from '../../parts/form/TownField.tsx'
import { Layout } from '../../parts/total/Layout.tsx'
import { PriceBasis, pricedLines } from '../../parts/total/PriceBasis.tsx'
import { TotalCard } from '../../parts/total/TotalCard.tsx'
import { YearControl } from '../../parts/total/YearControl.tsx'
import { HomeMore } from './HomeMore.tsx'
import { NextSteps } from './NextSteps.tsx'

const HomeDetails = retryableLazy(() => import('./HomeDetails.tsx'))

const NOT_PRICED: HomeCost = { costs: [], priced: [] }

/** Water beside heat, each the way into its own view. */
function Parts({ priced, total }: { priced: readonly Priced[]; total: Total }): ReactNode {
  const { t, euros } = useWords()
  const { go } = useWorkspace()
  const withVat = useEntered((scenario) => scenario.withVat)
  const isFlat = useEntered(({ home }) => home.building === 'flat')
  const amounts = partsOf(priced, total, withVat, isFlat ? 12 : 1)
  return (
    <div className="parts">
      {priced.map(({ tariff: { service } }, index) => (
        <button key={service} type="button" className={service} onClick={() => go(service)}>
          {t(`pages.${service}.name`)} <b>{euros(amounts[index] ?? '0')}</b>
        </button>
      ))}
    </div>
  )
}

/** A typed use stays when the home changes, and its field is far below. */
function OwnUse({ priced }: { priced: readonly Priced[] }): ReactNode {
  const { t, quantity } = useWords()
  const typed = priced.flatMap(({ tariff: { service }, usage }) =>
    usage.guess ? [] : quantity(usage.total, USAGE_UNITS[service]),
  )
  return typed.length > 0 && <p>{t('home.ownUse', { use: typed.join(', ') })}</p>
}

/** Five questions and a total. The details under it are the bill and the chart. */
export function HomeView({ withDetails }: { withDetails: boolean }): ReactNode {
  const { t, period } = useWords()
  const market = useWorkspace()
  const scenario = useScenario()
  const town = useTownName()
  const included = includedServices(scenario)
  const loading = useTariffs(neededKeys(scenario, market, included))
  // A change in the kind of home also resets its property type in the tariffs tried earlier.
  useTariffs(market.offered.filter((key) => scenario.tariffs[key]))
  const home = useMemo(
    () => (loading === 'loaded' ? homeCost(scenario, market) : NOT_PRICED),
    [loading, scenario, market],
  )
  const { costs, priced } = home
  const results = costs.map(({ result }) => result)
  const from = scenario.from || market.today
  const isFlat = scenario.home.building === 'flat'
  const [only, other] = priced.length > 0 ? priced.map(({ tariff }) => tariff.service) : included
  const subject = only && !other ? t(`home.only.${only}`) : t('home.both')
  const awaited = costs.find(({ result }) => result.kind === 'incomplete')?.form.tariff.service
  const waiting = {
    loading: 'page.loading',
    failed: 'total.noList',
    loaded: awaited ? 'total.awaitsPrices' : 'home.nothing',
  } as const
  const total = priced.length > 0 ? totalOf(priced, scenario.withVat, 12) : undefined

  return (
    <Layout
      problems={problemsOf(results)}
      form={
        <>
          <HomeQuestions />
          <ServiceTicks />
        </>
      }
      answer={
        <TotalCard
          title={`${subject}, ${period(from, addMonths(from, 11))}`}
          short={`${isExample(scenario.home) ? t('home.example') : town}:`}
          control={<YearControl />}
          total={total}
          per="year"
          lead={isFlat ? 'monthly' : undefined}
          outcomes={results}
          waiting={t(waiting[loading])}
        >
          {total && <Parts priced={priced} total={total} />}
          <div className="note">
            {loading === 'failed' && <TariffFailure />}
            {total && awaited && <p className="doubt">{t(`home.leftOut.${awaited}`)}</p>}
            {isFlat && <p className="lead">{t('home.flat')}</p>}
            <OwnUse priced={priced} />
            <PriceBasis parts={costs.map(pricedLines)} />
          </div>
          <NextSteps {...home} />
        </TotalCard>
      }
      more={<HomeMore costs={costs} />}
    >
      <Deferred>{withDetails && <HomeDetails {...home} />}</Deferred>
    </Layout>
  )
}
