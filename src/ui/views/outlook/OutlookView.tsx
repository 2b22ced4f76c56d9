import { type ReactNode, useMemo, useState } from 'react'
import { problemsOf } from '../../../answers/cost.ts'
import { type Outlook, outlookOf, type Span } from '../../../answers/outlook.ts'
import { totalOf } from '../../../answers/total.ts'
import { addMonths } from '../../../common/month.ts'
import { candidates, type Chosen } from '../../../scenario/choose-tariff.ts'
import { hasOutlook } from '../../../scenario/publication.ts'
import { LISTS } from '../../../tariffs/catalogue.ts'
import { Actions } from '../../parts/export/Actions.tsx'
import { useTownName } from '../../parts/form/TownField.tsx'
import { UtilityField } from '../../parts/form/UtilityField.tsx'
import { useWords } from '../../context/language/words.ts'
import { PastePrices } from '../../parts/own-prices/PastePrices.tsx'
import { ServiceForm } from '../../parts/form/ServiceForm.tsx'
import { Deferred } from '../../context/Deferred.tsx'
import { Layout } from '../../parts/total/Layout.tsx'
import { OutLink } from '../../kit/OutLink.tsx'
import { TariffFailure, WithTariffs } from '../../context/tariffs.tsx'
import { ScenarioFormProvider, useScenario } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { ObstacleList } from '../../parts/total/ObstacleList.tsx'
import { TotalCard } from '../../parts/total/TotalCard.tsx'
import { OutlookDetails } from './OutlookDetails.tsx'
import { TrialNote } from '../../parts/form/TrialNote.tsx'

/** Whose prices these are, and when the next are due. */
function Provenance({ outlook }: { outlook: Outlook }): ReactNode {
  const { t, month, period } = useWords('outlook')
  const { site } = useWorkspace()
  const { publication, outdated, nextDue, months, cost } = outlook
  const { from, source, own } = publication.list
  const projected = months.filter(({ status }) => status === 'carried')
  const address = cost.form.tariff.pricesUrl ?? source.url
  return (
    <p>
      {projected[0] &&
        t(projected.length === months.length ? 'outlook:allOurs' : 'outlook:partlyOurs', {
          months: period(projected[0].month, projected.at(-1)?.month ?? from),
        })}{' '}
      {!own && t(outdated && site ? 'outlook:outdated' : 'outlook:current', { from: month(from) })}{' '}
      {t('outlook:nextDue', { month: month(nextDue) })}{' '}
      {address && <OutLink href={address}>{t('own.current')}</OutLink>}
    </p>
  )
}

function ChosenOutlook({ chosen, among }: { chosen: Chosen; among: readonly Chosen[] }): ReactNode {
  const { t, text, period, month } = useWords('outlook')
  const market = useWorkspace()
  const scenario = useScenario()
  // A utility's own calculator shows its list as printed, with no projection of ours.
  const [span, setSpan] = useState<Span>('coming')
  const { outlook, total } = useMemo(() => {
    const found = outlookOf(scenario, chosen, market, market.indexed ? span : 'published')
    const { headline } = found
    return { outlook: found, total: headline && totalOf([headline], scenario.withVat, 12) }
  }, [scenario, chosen, market, span])
  const { cost, headline, energyOnly, from, publication } = outlook
  const { form, result } = cost
  const subject = energyOnly ? t('outlook:energyOnly') : text(form.tariff.name)
  const town = useTownName()
  const isForeign = market.site && !LISTS.get(form.key)?.towns.includes(scenario.home.town)
  const isComing = span === 'coming'

  return (
    <Layout
      tone={form.tariff.service}
      problems={problemsOf([result])}
      answer={
        <TotalCard
          title={`${subject}, ${period(from, addMonths(from, 11))}`}
          short={outlook.months.some(({ range }) => range) ? t('outlook:oursInShort') : undefined}
          total={total}
          per="year"
          lead={scenario.home.building === 'flat' ? 'monthly' : undefined}
          result={headline?.estimate}
          outcomes={[result]}
        >
          <div className="note">
            {isForeign && <p className="doubt">{t('outlook:otherTown', { town })}</p>}
            <Provenance outlook={outlook} />
            {market.indexed && publication.list.from !== market.today && (
              <button
                type="button"
                className="link step"
                onClick={() => setSpan(isComing ? 'published' : 'coming')}
              >
                {isComing
                  ? t(publication.list.own ? 'outlook:showPasted' : 'outlook:showPublished', {
                      from: month(publication.list.from),
                    })
                  : t('outlook:showComing')}
              </button>
            )}
          </div>
        </TotalCard>
      }
      form={
        <>
          <PastePrices key={form.key} chosen={form} />
          <UtilityField name={`${form.tariff.service}.tariff`} value={form.key} among={among} />
          <ServiceForm form={form} />
          <TrialNote of="outlook" />
        </>
      }
    >
      <ObstacleList of={[result]} />
      <Deferred>
        <OutlookDetails outlook={outlook} />
      </Deferred>
      <Actions costs={headline && !energyOnly ? [headline] : []} />
    </Layout>
  )
}

function NearestOutlook(): ReactNode {
  const { tariffs } = useWorkspace()
  const { home, heat } = useScenario()
  const among = useMemo(
    () => candidates(home, tariffs, heat.tariff, hasOutlook),
    [home, tariffs, heat.tariff],
  )
  return among[0] ? <ChosenOutlook chosen={among[0]} among={among} /> : <TariffFailure />
}

/** The price of each of the coming twelve months, and what it means for this building. */
export default function OutlookView(): ReactNode {
  return (
    <ScenarioFormProvider view="outlook">
      <WithTariffs>
        <NearestOutlook />
      </WithTariffs>
    </ScenarioFormProvider>
  )
}
