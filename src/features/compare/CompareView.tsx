import { memo, type ReactNode, useDeferredValue, useMemo } from 'react'
import { addMonths } from '../../common/month.ts'
import { neededKeys } from '../../home/cost/choose-tariff.ts'
import { isCompany } from '../../home/facts.ts'
import { type Home, newHome, startOf } from '../../home/home.ts'
import { currentHome, type HomeList, shownHomes } from '../../storage/state.ts'
import { newHomeId } from '../../ui/context/home.tsx'
import { homeName } from '../../ui/context/language/record-texts.ts'
import { useWords } from '../../ui/context/language/words.ts'
import { WithTariffs } from '../../ui/context/tariffs.tsx'
import { useCurrent, useWorkspace } from '../../ui/context/workspace.ts'
import { TextButton } from '../../ui/kit/controls.tsx'
import { Section } from '../../ui/kit/Section.tsx'
import { useSettled } from '../../ui/kit/use-settled.ts'
import { VatSwitch } from '../../ui/parts/bill/Bill.tsx'
import { DownloadCsv } from '../../ui/parts/export/DownloadCsv.tsx'
import { ShareLink } from '../../ui/parts/export/ShareLink.tsx'
import { ObstacleList } from '../../ui/parts/total/ObstacleList.tsx'
import { Backup } from './Backup.tsx'
import { compare, type ComparedHome, type Comparison } from './comparison.ts'
import { History } from './History.tsx'
import { HomeCards } from './HomeCards.tsx'
import { comparisonRows } from './rows.ts'
import { SideBySide } from './SideBySide.tsx'
import { CompaniesTable, HomesTable } from './tables.tsx'

/** More homes than this are compared in a table, as their lines would not be told apart. */
const MOST_CHARTED = 4

const Charts = memo(function Charts({ comparison }: { comparison: Comparison }): ReactNode {
  const { columns, shared } = comparison
  const isCharted = columns.length > 1 && columns.length <= MOST_CHARTED && shared.length > 0
  return isCharted && <SideBySide comparison={comparison} />
})

function OtherPeriods({
  columns,
  current,
}: {
  columns: readonly ComparedHome[]
  current: Home
}): ReactNode {
  const { t, period } = useWords('compare')
  const { store, today } = useWorkspace()
  const start = startOf(current, today)
  const edit = {
    type: 'settingsChanged',
    settings: { from: start === today ? '' : start },
  } as const
  return (
    <p className="warning">
      {t('compare:otherPeriods')}{' '}
      <TextButton
        onClick={() =>
          columns.forEach(({ home }) => store.send({ type: 'edited', id: home.id, edit }))
        }
      >
        {t('compare:samePeriod', { period: period(start, addMonths(start, 11)) })}
      </TextButton>
    </p>
  )
}

function Homes({ list }: { list: HomeList }): ReactNode {
  const words = useWords('compare')
  const { t } = words
  const context = useWorkspace()
  const { homes } = list
  const current = currentHome(list)
  const { withVat } = current
  const comparison = useMemo((): Comparison => {
    const chosen = homes.filter(({ isCompared }) => isCompared)
    const named = chosen.map((home) => ({ home, name: homeName(home, homes, words) }))
    return compare(named, context, withVat)
  }, [homes, context, withVat, words])
  const { columns, shared, leftOut } = comparison
  const [only] = shared
  const settled = useSettled(comparison, 200)
  const companies = columns.filter(({ home }) => isCompany(home.facts))
  const isTable = columns.length > MOST_CHARTED || companies.length > 1
  const own = columns.find(({ home }) => home.id === current.id)

  function addHome(): void {
    context.store.send({ type: 'homeAdded', home: newHome(newHomeId(), context.today) })
    if (!context.store.current().isOverLimit) context.go('home')
  }

  return (
    <div className={`details wide-page compare ${isTable ? 'as-table' : ''}`}>
      <Section title={t('compare:homes')} aside={<VatSwitch />}>
        {homes.length === 1 && <p className="hint actions">{t('compare:howTo')}</p>}
        <ObstacleList of={own?.costs.map(({ result }) => result) ?? []} />
        {leftOut.length > 0 && <p className="warning">{t(`compare:unlike.${only ?? 'none'}`)}</p>}
        {!comparison.isOnePeriod && <OtherPeriods columns={columns} current={current} />}
        <HomeCards
          list={list}
          columns={columns}
          only={leftOut[0] && only}
          isBrief={columns.length > MOST_CHARTED}
        />
        <p className="actions">
          <button type="button" onClick={addHome}>
            {t('compare:new')}
          </button>
        </p>
      </Section>
      {isTable && companies.length < columns.length && (
        <HomesTable columns={columns} withVat={withVat} />
      )}
      {companies.length > 1 && <CompaniesTable columns={companies} withVat={withVat} />}
      <div className={isTable ? 'actions' : undefined}>
        <Charts comparison={settled} />
      </div>
      {columns.length > 1 && (
        <div className="actions">
          <ShareLink>
            <button type="button" onClick={() => print()}>
              {t('actions.print')}
            </button>
            <DownloadCsv
              name={t('links.compare')}
              rows={() => comparisonRows(comparison, current, context, words)}
            />
          </ShareLink>
        </div>
      )}
      <div className={columns.length > 1 ? 'actions' : undefined}>
        <History name={own?.name ?? ''} costs={own?.priced ?? []} withVat={withVat} />
      </div>
      <Backup />
    </div>
  )
}

/** Every home, and the chosen ones side by side. */
export default function CompareView(): ReactNode {
  const context = useWorkspace()
  const list = useDeferredValue(useCurrent(shownHomes))
  return (
    <WithTariffs alsoNeeded={list.homes.flatMap((home) => neededKeys(home, context))}>
      <Homes list={list} />
    </WithTariffs>
  )
}
