import { type ReactNode, useMemo } from 'react'
import { riseYear } from '../../../answers/budget-years.ts'
import { budgetOf } from '../../../answers/budget.ts'
import { problemsOf } from '../../../answers/cost.ts'
import { yearOf } from '../../../common/month.ts'
import { isCompany } from '../../../scenario/home.ts'
import { SERVICES } from '../../../scenario/scenario.ts'
import { useWords } from '../../context/language/words.ts'
import { useEdit, useScenario } from '../../context/scenario-form.tsx'
import { presentDay } from '../../context/today.ts'
import { WithTariffs } from '../../context/tariffs.tsx'
import { useHasProblem } from '../../context/use-field.ts'
import { useWorkspace } from '../../context/workspace.ts'
import { AnswerCard } from '../../kit/AnswerCard.tsx'
import { Select, TextButton } from '../../kit/controls.tsx'
import { Fold } from '../../kit/Fold.tsx'
import { VatSwitch } from '../../parts/bill/Bill.tsx'
import { DownloadCsv } from '../../parts/export/DownloadCsv.tsx'
import { ShareLink } from '../../parts/export/ShareLink.tsx'
import { HomeQuestions, ServiceTicks } from '../../parts/form/HomeFields.tsx'
import { HomeFigures } from '../../parts/form/HomeFigures.tsx'
import { NumberField } from '../../parts/form/NumberField.tsx'
import { RiseField } from '../../parts/form/PeriodFields.tsx'
import { MoreOptions } from '../../parts/form/TariffFields.tsx'
import { TextField } from '../../parts/form/TextField.tsx'
import { useTownName } from '../../parts/form/TownField.tsx'
import { Layout } from '../../parts/total/Layout.tsx'
import { ObstacleList } from '../../parts/total/ObstacleList.tsx'
import { OwnPricesFold } from '../../parts/total/OwnPricesFold.tsx'
import { PriceBasis, pricedLines } from '../../parts/total/PriceBasis.tsx'
import { withoutAnswer } from '../../parts/total/TotalCard.tsx'
import { BudgetSheet } from './BudgetSheet.tsx'
import { sheetOf, sheetRows } from './sheet.ts'
import { useBudgetYear } from './use-year.ts'

/** Utilities mostly announce next year's prices as a rise in per cent. */
function AnnouncedRises({ year }: { year: number }): ReactNode {
  const { t } = useWords('budget')
  const scenario = useScenario()
  const hasFault = useHasProblem((name) => name.startsWith('budget.rises'))
  const isUsed = Object.values(scenario.budget?.rises ?? {}).some(Boolean)
  const [market, edit] = [useWorkspace(), useEdit()]
  const held = riseYear(scenario, market)
  if (year !== held) {
    const drop = (): void =>
      edit({ type: 'pricesDropped', paths: ['budget.rises', 'budget.madeIn'] })
    const title = t(isUsed ? 'budget:risesInstead' : 'budget:rises', { year, held })
    return (
      year === yearOf(market.today) + 1 && (
        <p>
          <TextButton onClick={drop}>{title}</TextButton>
        </p>
      )
    )
  }
  return (
    <Fold title={t('budget:rises', { year })} demand={hasFault} startOpen={isUsed}>
      <p className="hint">{t('budget:risesHint', { before: year - 1 })}</p>
      {SERVICES.filter((service) => scenario[service].included).map((service) => (
        <NumberField
          key={service}
          name={`budget.rises.${service}`}
          label={t(`labels.budget.${service}`)}
          unit="%"
          signed
        />
      ))}
    </Fold>
  )
}

function YearBudget(): ReactNode {
  const words = useWords('budget')
  const { t, euros, date } = words
  const market = useWorkspace()
  const scenario = useScenario()
  const town = useTownName()
  const { year, years, pick } = useBudgetYear()
  const { costs, priced, earlier, budget, rises, problems } = useMemo(
    () => budgetOf(scenario, market, year),
    [scenario, market, year],
  )
  const results = [
    ...costs.map(({ result }) => result),
    ...(problems.length > 0 ? [{ kind: 'invalid', problems } as const] : []),
  ]
  const forms = costs.map(({ form }) => form)
  const sheet =
    budget &&
    sheetOf(
      { budget, priced, earlier, rises, scenario, year, town, date: date(presentDay()) },
      words,
    )
  const awaited = costs.find(({ result }) => result.kind === 'incomplete')?.form.tariff.service
  const yearControl = (
    <Select
      aria-label={t('fields.year')}
      value={String(year)}
      options={years.map((each) => [String(each), String(each)])}
      onPick={(picked) => pick(Number(picked))}
    />
  )

  return (
    <Layout
      problems={problemsOf(results)}
      form={
        <>
          <TextField name="budget.name" label={t('budget:name')} />
          <HomeQuestions />
          <ServiceTicks />
          <HomeFigures forms={forms} />
          <p>
            <button type="button" onClick={market.openMeterFile}>
              {t('meter.open')}
            </button>
          </p>
          <AnnouncedRises year={year} />
          <OwnPricesFold
            forms={forms}
            title={
              (rises.water ?? rises.heat)
                ? t('budget:pricesBefore', { before: year - 1 })
                : t('budget:ownPrices')
            }
          />
          <MoreOptions fields={[]} names={['yearlyRise']}>
            <RiseField />
            <VatSwitch />
          </MoreOptions>
        </>
      }
      answer={
        <AnswerCard
          {...withoutAnswer(results, t(awaited ? 'total.awaitsPrices' : 'home.nothing'), words)}
          title={t('budget:title', { year })}
          control={yearControl}
          headline={
            budget && { before: t('budget:setAside'), figure: euros(budget.reserve.amount) }
          }
        >
          <div className="note">
            {!isCompany(scenario.home) && <p className="doubt">{t('budget:notCompany')}</p>}
            {budget && awaited && <p className="doubt">{t(`home.leftOut.${awaited}`)}</p>}
            {budget && (
              <p className="lead">{t('budget:summary', { amount: euros(budget.likely) })}</p>
            )}
            <PriceBasis parts={costs.map(pricedLines)} />
            {budget && budget.reserve.doubt !== '0' && (
              <p>
                {t(
                  priced.some(({ usage }) => usage.guess)
                    ? 'budget:giveUsage'
                    : 'budget:givePrices',
                )}
              </p>
            )}
          </div>
          {sheet && (
            <>
              <button type="button" className="primary" onClick={() => print()}>
                {t('budget:print')}
              </button>
              <ShareLink>
                <DownloadCsv
                  name={`${t('pages.budget.name').toLowerCase()}-${year}`}
                  rows={() => sheetRows(sheet, words)}
                />
              </ShareLink>
            </>
          )}
        </AnswerCard>
      }
    >
      <ObstacleList of={results} />
      {sheet && <BudgetSheet sheet={sheet} />}
    </Layout>
  )
}

/** What should our housing company budget? */
export default function BudgetView(): ReactNode {
  return (
    <WithTariffs>
      <YearBudget />
    </WithTariffs>
  )
}
