import { type ReactNode, useMemo } from 'react'
import { toMonth, yearOf } from '../../common/month.ts'
import { budgetOf, budgetYearOf } from '../../home/cost/budget.ts'
import { problemsOf } from '../../home/cost/cost.ts'
import { isCompany } from '../../home/facts.ts'
import { useAnswer, useEntered, useHome } from '../../ui/context/home.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { WithTariffs } from '../../ui/context/tariffs.tsx'
import { presentDay } from '../../ui/context/today.ts'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { AnswerCard } from '../../ui/kit/AnswerCard.tsx'
import { Select } from '../../ui/kit/controls.tsx'
import { VatSwitch } from '../../ui/parts/bill/Bill.tsx'
import { DownloadCsv } from '../../ui/parts/export/DownloadCsv.tsx'
import { ShareLink } from '../../ui/parts/export/ShareLink.tsx'
import { HomeQuestions, SupplyQuestions } from '../../ui/parts/form/HomeFields.tsx'
import { HomeFigures } from '../../ui/parts/form/HomeFigures.tsx'
import { MoreOptions } from '../../ui/parts/form/MoreOptions.tsx'
import { NameField } from '../../ui/parts/form/NameField.tsx'
import { PeriodFields } from '../../ui/parts/form/PeriodFields.tsx'
import { useTownName } from '../../ui/parts/form/TownField.tsx'
import { RecordsFold } from '../../ui/parts/records/RecordsFold.tsx'
import { Layout } from '../../ui/parts/total/Layout.tsx'
import { ObstacleList } from '../../ui/parts/total/ObstacleList.tsx'
import { OwnPricesFold } from '../../ui/parts/total/OwnPricesFold.tsx'
import { PriceBasis, pricedLines } from '../../ui/parts/total/PriceBasis.tsx'
import { withoutAnswer } from '../../ui/parts/total/TotalCard.tsx'
import { AnnouncedRises } from './AnnouncedRises.tsx'
import { BudgetSheet } from './BudgetSheet.tsx'
import { sheetOf, sheetRows } from './sheet.ts'

function YearBudget(): ReactNode {
  const words = useWords('budget')
  const { t, euros, date } = words
  const context = useWorkspace()
  const home = useHome()
  const answer = useAnswer()
  const pickedYear = useEntered(({ questions }) => questions.budgetYear)
  const town = useTownName()
  const { year, costs, priced, budget } = useMemo(() => {
    const shown = budgetYearOf(home, context.today)
    return { year: shown, ...budgetOf(home, context, shown) }
  }, [home, context])
  const present = yearOf(context.today)
  const years = [...new Set([present, present + 1, year])].sort()
  const results = costs.map(({ result }) => result)
  const forms = costs.map(({ form }) => form)
  const sheet =
    budget && sheetOf({ budget, priced, home, year, town, date: date(presentDay()) }, words)
  const awaited = costs.find(({ result }) => result.kind === 'incomplete')?.form.tariff.service
  const yearControl = (
    <Select
      aria-label={t('fields.year')}
      value={String(pickedYear ?? year)}
      options={years.map((each) => [String(each), String(each)])}
      onPick={(each) => answer({ budgetYear: Number(each) })}
    />
  )

  return (
    <Layout
      problems={problemsOf(results)}
      form={
        <>
          <NameField label={t('budget:name')} />
          <HomeQuestions />
          <SupplyQuestions />
          <HomeFigures forms={forms} />
          <p>
            <button type="button" onClick={context.openMeterFile}>
              {t('meter.open')}
            </button>
          </p>
          <AnnouncedRises year={year} />
          <OwnPricesFold forms={forms} from={toMonth(year, 1)} title={t('budget:ownPrices')} />
          <RecordsFold />
          <MoreOptions>
            <PeriodFields />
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
            {!isCompany(home.facts) && <p className="warning">{t('budget:notCompany')}</p>}
            {budget && awaited && <p className="warning">{t(`home.leftOut.${awaited}`)}</p>}
            {budget && (
              <p className="lead">{t('budget:summary', { amount: euros(budget.total.amount) })}</p>
            )}
            <PriceBasis supplies={costs.map(pricedLines)} />
            {budget && budget.reserve.uncertainty !== '0' && (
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
                  name={`${t('pages.budget.name')} ${year} ${home.name}`}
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
