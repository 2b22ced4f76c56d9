import { type ReactNode, useMemo } from 'react'
import { problemsOf } from '../../../answers/cost.ts'
import { homeCost } from '../../../answers/home-cost.ts'
import { totalOf } from '../../../answers/total.ts'
import { addMonths } from '../../../common/month.ts'
import { isCompany } from '../../../scenario/home.ts'
import { SERVICES } from '../../../scenario/scenario.ts'
import { CheckField } from '../../parts/form/choices.tsx'
import { AreaField, BuildingField, DecadeField, PeopleField } from '../../parts/form/HomeFields.tsx'
import { TownField } from '../../parts/form/TownField.tsx'
import { useWords } from '../../context/language/words.ts'
import { Deferred } from '../../context/Deferred.tsx'
import { Layout } from '../../parts/total/Layout.tsx'
import { Unreachable, useWanted } from '../../context/Unreachable.tsx'
import { useScenario } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { pricedPart, PriceNote } from '../../parts/total/PriceNote.tsx'
import { TotalCard } from '../../parts/total/TotalCard.tsx'
import { YearControl } from '../../parts/total/YearControl.tsx'
import type * as HomeRest from './HomeRest.tsx'

/** Five questions and a total. All else arrives once that total shows. */
export function HomeView({ rest }: { rest?: typeof HomeRest }): ReactNode {
  const { t, period } = useWords()
  const market = useWorkspace()
  const scenario = useScenario()
  const home = useMemo(() => homeCost(scenario, market), [scenario, market])
  const { costs, priced, missing } = home
  // A change in the kind of home also resets its property type in the tariffs tried earlier.
  useWanted(market.openingOnly ? [] : market.offered.filter((key) => scenario.tariffs[key]))
  const isLoading = useWanted(missing)
  const results = costs.map(({ result }) => result)
  const from = scenario.from || market.today
  const isFlat = scenario.home.building === 'flat'
  const included = SERVICES.filter((service) => scenario[service].included)
  const [only, other] = priced.length > 0 ? priced.map(({ tariff }) => tariff.service) : included
  const subject = only && !other ? t(`home.only.${only}`) : t('home.both')
  const awaited = costs.find(({ result }) => result.kind === 'incomplete')?.form.tariff.service
  const absent = isLoading ? 'page.loading' : 'total.noList'
  const waiting = missing.length > 0 ? absent : awaited ? 'total.awaitsPrices' : 'home.nothing'

  return (
    <Layout
      problems={problemsOf(results)}
      total={
        <TotalCard
          title={`${subject}, ${period(from, addMonths(from, 11))}`}
          control={<YearControl />}
          total={priced.length > 0 ? totalOf(priced, scenario.withVat, 12) : undefined}
          per="year"
          lead={isFlat ? 'monthly' : undefined}
          outcomes={results}
          waiting={t(waiting)}
        />
      }
      note={
        <>
          <Unreachable keys={missing} />
          {priced.length > 0 && awaited && <p className="doubt">{t(`home.leftOut.${awaited}`)}</p>}
          {isFlat && <p className="lead">{t('home.flat')}</p>}
          <PriceNote parts={costs.map(pricedPart)} />
        </>
      }
      form={
        <>
          <p>{t('home.lead')}</p>
          <TownField />
          <BuildingField />
          <AreaField />
          <DecadeField />
          <PeopleField />
          {rest && isCompany(scenario.home) && <rest.DwellingsField />}
          <div className="field">
            {SERVICES.map((service) => (
              <CheckField
                key={service}
                name={`${service}.included`}
                label={t(`home.has.${service}`)}
              />
            ))}
          </div>
          <Deferred>{rest && <rest.HomeFigures forms={costs.map(({ form }) => form)} />}</Deferred>
        </>
      }
    >
      <Deferred>{rest && <rest.HomeDetails {...home} />}</Deferred>
    </Layout>
  )
}
