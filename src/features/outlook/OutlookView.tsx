import { type ReactNode, useMemo, useState } from 'react'
import { addMonths } from '../../common/month.ts'
import { candidates, type Chosen } from '../../home/cost/choose-tariff.ts'
import { problemsOf } from '../../home/cost/cost.ts'
import { totalOf } from '../../home/cost/total.ts'
import { hasOutlook } from '../../home/prices/publication.ts'
import { contractOf } from '../../home/records.ts'
import { LISTS } from '../../tariffs/catalogue.ts'
import { Deferred } from '../../ui/context/Deferred.tsx'
import { useAnswer, useEntered, useHome } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { TariffFailure, WithTariffs } from '../../ui/context/tariffs.tsx'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { OutLink } from '../../ui/kit/OutLink.tsx'
import { Actions } from '../../ui/parts/export/Actions.tsx'
import { ServiceForm } from '../../ui/parts/form/ServiceForm.tsx'
import { useTownName } from '../../ui/parts/form/TownField.tsx'
import { UtilityField } from '../../ui/parts/form/UtilityField.tsx'
import { PastePrices } from '../../ui/parts/own-prices/PastePrices.tsx'
import { Layout } from '../../ui/parts/total/Layout.tsx'
import { ObstacleList } from '../../ui/parts/total/ObstacleList.tsx'
import { TotalCard } from '../../ui/parts/total/TotalCard.tsx'
import { type Outlook, outlookOf, type Span } from './outlook.ts'
import { OutlookDetails } from './OutlookDetails.tsx'

/** Whose prices these are, and when the next are due. */
function Provenance({ outlook }: { outlook: Outlook }): ReactNode {
  const { t, month, period } = useWords('outlook')
  const { site } = useWorkspace()
  const { publication, outdated, nextDue, months, cost } = outlook
  const { from, source } = publication
  const projected = months.filter(({ status }) => status === 'carried')
  const address = cost.form.tariff.pricesUrl ?? source?.url
  return (
    <p>
      {projected[0] &&
        t(projected.length === months.length ? 'outlook:allOurs' : 'outlook:partlyOurs', {
          months: period(projected[0].month, projected.at(-1)?.month ?? from),
        })}{' '}
      {source &&
        t(outdated && site ? 'outlook:outdated' : 'outlook:current', { from: month(from) })}{' '}
      {t('outlook:nextDue', { month: month(nextDue) })}{' '}
      {address && <OutLink href={address}>{t('own.current')}</OutLink>}
    </p>
  )
}

function ChosenOutlook({ chosen, among }: { chosen: Chosen; among: readonly Chosen[] }): ReactNode {
  const { t, text, period, month } = useWords('outlook')
  const context = useWorkspace()
  const home = useHome()
  const answer = useAnswer()
  const picked = useEntered(({ questions }) => questions.outlookTariff)
  // A utility's own calculator shows its list as printed, with no projection of ours.
  const [span, setSpan] = useState<Span>('coming')
  const { outlook, total } = useMemo(() => {
    const found = outlookOf(home, chosen, context, context.indexed ? span : 'published')
    const { headline } = found
    return { outlook: found, total: headline && totalOf([headline], home.withVat, 12) }
  }, [home, chosen, context, span])
  const { cost, headline, energyOnly, from, publication } = outlook
  const { form, result } = cost
  const subject = energyOnly ? t('outlook:energyOnly') : text(form.tariff.name)
  const town = useTownName()
  const isForeign = context.site && !LISTS.get(form.key)?.towns.includes(home.facts.town)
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
          lead={home.facts.building === 'flat' ? 'monthly' : undefined}
          result={headline?.estimate}
          outcomes={[result]}
        >
          <div className="note">
            {isForeign && <p className="warning">{t('outlook:otherTown', { town })}</p>}
            <Provenance outlook={outlook} />
            {context.indexed && publication.from !== context.today && (
              <button
                type="button"
                className="link step"
                onClick={() => setSpan(isComing ? 'published' : 'coming')}
              >
                {isComing
                  ? t(!publication.source ? 'outlook:showPasted' : 'outlook:showPublished', {
                      from: month(publication.from),
                    })
                  : t('outlook:showComing')}
              </button>
            )}
          </div>
        </TotalCard>
      }
      form={
        <>
          <PastePrices key={form.key} form={form} />
          <UtilityField
            inUse={form.key}
            picked={picked}
            among={among}
            onPick={(outlookTariff) => answer({ outlookTariff })}
          />
          <ServiceForm form={form} />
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
  const { facts, heat, questions } = useHome()
  const picked = questions.outlookTariff ?? contractOf(heat, facts).tariff
  const among = useMemo(
    () => candidates(facts, tariffs, picked, hasOutlook),
    [facts, tariffs, picked],
  )
  return among[0] ? <ChosenOutlook chosen={among[0]} among={among} /> : <TariffFailure />
}

/** The price of each of the coming twelve months, and what it means for this building. */
export default function OutlookView(): ReactNode {
  return (
    <WithTariffs>
      <NearestOutlook />
    </WithTariffs>
  )
}
