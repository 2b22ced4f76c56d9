import { lazy, type ReactNode, useMemo } from 'react'
import { linesOf } from '../../answers/cost.ts'
import { homeCost } from '../../answers/home-cost.ts'
import { totalOf } from '../../answers/total.ts'
import { addMonths } from '../../common/month.ts'
import { missingTariffs } from '../../scenario/choose-tariff.ts'
import { homeProblems } from '../../scenario/home.ts'
import { SERVICES } from '../../scenario/scenario.ts'
import { TARIFF_IDS } from '../../tariffs/fetch.ts'
import { CheckField } from '../form/choices.tsx'
import {
  AreaField,
  BuildingField,
  DecadeField,
  PeopleField,
  StationField,
  TownField,
} from '../form/HomeFields.tsx'
import { useWords } from '../language/words.ts'
import { Deferred } from '../shell/Deferred.tsx'
import { Layout } from '../shell/Layout.tsx'
import { useScenario, useWorkspace } from '../shell/workspace.ts'
import { PriceNote } from '../total/PriceNote.tsx'
import { TotalCard } from '../total/TotalCard.tsx'

const rest = (): Promise<typeof import('./HomeRest.tsx')> => import('./HomeRest.tsx')
const HomeFigures = lazy(async () => ({ default: (await rest()).HomeFigures }))
const DwellingsField = lazy(async () => ({ default: (await rest()).DwellingsField }))
const HomeDetails = lazy(async () => ({ default: (await rest()).HomeDetails }))

/** Five questions and a total. All else arrives once that total shows. */
export function HomeView(): ReactNode {
  const { t, period } = useWords()
  const { tariffs, today } = useWorkspace()
  const scenario = useScenario()
  const ready = missingTariffs(scenario, tariffs, TARIFF_IDS).length === 0
  const home = useMemo(
    () => (ready ? homeCost(scenario, tariffs, today) : { costs: [], priced: [] }),
    [ready, scenario, tariffs, today],
  )
  const { costs, priced } = home
  const from = scenario.from || today
  const [only, other] = priced.length > 0 ? priced : costs
  const subject = only && !other ? t(`home.only.${only.tariff.service}`) : t('home.both')
  const awaited = costs.filter(({ awaitsPrices }) => awaitsPrices)
  const waiting = awaited.length > 0 ? 'total.awaitsPrices' : 'home.nothing'

  return (
    <Layout
      problems={[...costs.flatMap(({ problems }) => problems), ...homeProblems(scenario.home)]}
      total={
        <TotalCard
          title={`${subject}, ${period(from, addMonths(from, 11))}`}
          total={priced.length > 0 ? totalOf(priced, scenario.withVat, 12) : undefined}
          per="year"
          obstacles={costs}
          waiting={t(ready ? waiting : 'page.loading')}
        />
      }
      note={
        <>
          {priced.length > 0 && awaited[0] && (
            <p className="doubt">{t(`home.leftOut.${awaited[0].tariff.service}`)}</p>
          )}
          <PriceNote
            parts={costs.map((cost) => ({
              ...cost,
              lines: cost.estimate ? linesOf(cost.estimate) : [],
            }))}
          />
        </>
      }
      form={
        <>
          <p>{t('home.lead')}</p>
          <TownField />
          <StationField />
          <BuildingField />
          <AreaField />
          <DecadeField />
          <PeopleField />
          <Deferred>{scenario.home.building !== 'detached' && <DwellingsField />}</Deferred>
          <div className="field">
            {SERVICES.map((service) => (
              <CheckField
                key={service}
                name={`${service}.included`}
                label={t(`home.has.${service}`)}
                checked={scenario[service].included}
              />
            ))}
          </div>
          <Deferred>
            <HomeFigures costs={costs} />
          </Deferred>
        </>
      }
    >
      <Deferred>
        <HomeDetails {...home} />
      </Deferred>
    </Layout>
  )
}
