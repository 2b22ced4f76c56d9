import { type ReactNode, useMemo } from 'react'
import { isPriced, problemsOf } from '../../home/cost/cost.ts'
import { SERVICES } from '../../home/home.ts'
import { hasFigures } from '../../home/records.ts'
import { usualYearOf } from '../../home/usage/usual-year.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { USAGE_UNITS } from '../../pricing/units.ts'
import { useAnswer, useEdit, useEntered, useHome } from '../../ui/context/home.tsx'
import { useWords, type Words } from '../../ui/context/language/words.ts'
import { WithTariffs } from '../../ui/context/tariffs.tsx'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { AnswerCard, type Headline } from '../../ui/kit/AnswerCard.tsx'
import { Pick, TextButton } from '../../ui/kit/controls.tsx'
import { Section } from '../../ui/kit/Section.tsx'
import { Actions } from '../../ui/parts/export/Actions.tsx'
import { HomeSummary } from '../../ui/parts/form/HomeSummary.tsx'
import { SetAsideNotice } from '../../ui/parts/form/SetAsideNotice.tsx'
import { RecordsFold } from '../../ui/parts/records/RecordsFold.tsx'
import { Layout } from '../../ui/parts/total/Layout.tsx'
import { OversizedContract } from '../../ui/parts/total/OversizedContract.tsx'
import { Changes } from './Changes.tsx'
import { HistoryChart } from './HistoryChart.tsx'
import { ReadingForm } from './ReadingForm.tsx'
import { type MeterReview, reviewOf, shownUsage } from './review.ts'

function yearText(usage: string, { number }: Words): string {
  return number(shownUsage(usage))
}

function headlineOf(
  { service, latest, normal }: MeterReview,
  words: Words<'review'>,
): Headline | undefined {
  const { t, number } = words
  if (latest) return { figure: number(latest.daily), after: t(`review:daily.${service}`) }
  if (!normal) return undefined
  const figure = `${yearText(normal.total, words)}\u00a0${USAGE_UNITS[service]}`
  return { before: normal.guess && t('total.about'), figure, after: t('review:inNormalYear') }
}

function SinceLast({ service, latest }: MeterReview): ReactNode {
  const { t, quantity, date, euros } = useWords('review')
  if (!latest) return null
  const { since, to, usage, amount, isPriceRough } = latest
  const days = `${date(since)} – ${date(to)}`
  return (
    <p className="facts">
      {t('review:used', { days, usage: quantity(usage, USAGE_UNITS[service]) })}{' '}
      {amount && t(isPriceRough ? 'review:costsAbout' : 'review:costs', { amount: euros(amount) })}
    </p>
  )
}

/** What the home's estimate now starts from. */
function NormalUse({ service, normal }: MeterReview): ReactNode {
  const words = useWords('review')
  const { t } = words
  const edit = useEdit()
  const typed = useEntered((home) => usualYearOf(home[service], home.facts))
  if (!normal) return null
  const { total, guess, isCorrected } = normal
  const unit = USAGE_UNITS[service]
  const usage = `${yearText(total, words)} ${unit}`
  const range = guess && `${yearText(guess.low, words)}–${yearText(guess.high, words)} ${unit}`
  return (
    <>
      <p>
        {range ? t('review:normalRange', { usage, range }) : t('review:normal', { usage })}{' '}
        {isCorrected && t('usage.corrected')}
      </p>
      {typed && hasFigures(typed) && (
        <p className="warning">
          {t('review:typedRules')}{' '}
          <TextButton
            onClick={() => edit({ type: 'recordsRemoved', records: { [service]: [typed] } })}
          >
            {t('review:useRecords')}
          </TextButton>
        </p>
      )}
    </>
  )
}

function AmongOthers({ service, others, normal }: MeterReview): ReactNode {
  const { t, number } = useWords('review')
  const isExample = useEntered(
    ({ facts }) => facts[service === 'water' ? 'people' : 'floorArea'] === null,
  )
  if (!others) return null
  const { code, own, usual, low, high } = others
  const figures = { own: number(own), usual: number(usual), low: number(low), high: number(high) }
  return (
    <Section title={t('review:others.title')}>
      <p>
        <b>{t(`review:others.${code}`)}</b> {t(`review:others.${service}`, figures)}{' '}
        {normal?.hasLeak && t('review:others.leakAside')}
      </p>
      {isExample && <p className="warning">{t(`review:others.example.${service}`)}</p>}
      <p className="hint">{t(`review:others.basis.${service}`)}</p>
    </Section>
  )
}

function Questions(): ReactNode {
  const { t } = useWords('review')
  const answer = useAnswer()
  const service = useEntered(({ questions }) => questions.usageService ?? 'water')
  return (
    <>
      <Pick
        label={t('review:meter')}
        value={service}
        options={SERVICES.map((each) => [each, t(`services.${each}`)])}
        radios="row"
        onPick={(picked) => answer({ usageService: picked as Service })}
      />
      <ReadingForm key={service} service={service} />
    </>
  )
}

function OtherSources({ service }: { service: Service }): ReactNode {
  const { t } = useWords('review')
  const { openMeterFile, go } = useWorkspace()
  const answer = useAnswer()
  function addBill(): void {
    answer({ billService: service })
    go('bill')
  }
  return (
    <>
      <HomeSummary />
      <SetAsideNotice />
      <p className="buttons">
        <button type="button" onClick={openMeterFile}>
          {t('meter.open')}
        </button>
        <button type="button" onClick={addBill}>
          {t('review:addBill')}
        </button>
      </p>
      <RecordsFold services={[service]} />
    </>
  )
}

function ReviewedUsage(): ReactNode {
  const words = useWords('review')
  const { t } = words
  const context = useWorkspace()
  const home = useHome()
  const service = home.questions.usageService ?? 'water'
  const review = useMemo(() => reviewOf(home, service, context), [home, service, context])
  const { cost, lastReading, history, changes } = review
  const hasDismissed = home.water.usage.some(({ type }) => type === 'noLeak')
  const isWatched =
    service === 'water' && !hasDismissed && history.length > 0 && changes.length === 0
  return (
    <Layout
      tone={service}
      problems={problemsOf(cost ? [cost.result] : [])}
      form={<Questions />}
      answer={
        <AnswerCard
          label={t('total.label')}
          title={t(`usage.of.${service}`)}
          headline={headlineOf(review, words)}
          waiting={t(lastReading ? 'review:needsSecond' : 'review:needsFirst')}
        >
          <SinceLast {...review} />
          <Changes changes={changes} />
          <div className="note">
            {isWatched && <p>{t(history.length > 3 ? 'review:noLeak' : 'review:tooFew')}</p>}
            <NormalUse {...review} />
            {cost && isPriced(cost.result) && <OversizedContract cost={cost.result} />}
          </div>
        </AnswerCard>
      }
      more={<OtherSources service={service} />}
    >
      <HistoryChart key={service} service={service} history={history} />
      <AmongOthers {...review} />
      {history.length > 0 && <Actions costs={[]} />}
    </Layout>
  )
}

/** How much do I use, and is it normal? */
export default function UsageView(): ReactNode {
  return (
    <WithTariffs>
      <ReviewedUsage />
    </WithTariffs>
  )
}
