import type { ReactNode } from 'react'
import type { ComparedScenario } from '../../../answers/comparison.ts'
import { linesOf } from '../../../answers/cost.ts'
import { partsOf, totalOf } from '../../../answers/total.ts'
import { addMonths } from '../../../common/month.ts'
import { leastSure } from '../../../pricing/results.ts'
import type { Service } from '../../../pricing/tariff/types.ts'
import { freeName } from '../../../scenario/scenario.ts'
import { aboutEuros, rangeEnds, townName } from '../../context/language/messages.ts'
import { useWords, type Words } from '../../context/language/words.ts'
import { useEntered } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { TextButton } from '../../kit/controls.tsx'
import { StatusTag } from '../../parts/bill/StatusTag.tsx'
import { differences } from './differences.ts'

export function columnName(
  { scenario }: ComparedScenario,
  index: number,
  { t }: Words<'compare'>,
): string {
  return (index > 0 && scenario.name) || t('compare.current')
}

interface CardProps {
  column: ComparedScenario
  /** Set when the scenarios have just this service in common. */
  only?: Service
}

function Difference({ column: { total, apart, isTooClose }, only }: CardProps): ReactNode {
  const words = useWords('compare')
  const { t } = words
  if (!total || !apart) return null
  const size = Number(apart)
  const amount = aboutEuros(apart.replace('-', ''), total.rough, words)
  const said = t(`compare:${size > 0 ? 'more' : size < 0 ? 'less' : 'equal'}`, { amount })
  return (
    <>
      <p>{only ? `${t(`pages.${only}.name`)}: ${said}` : said}</p>
      {isTooClose && <p className="hint">{t('compare:tooClose')}</p>}
    </>
  )
}

function Figures({ column, only, facts = [] }: CardProps & { facts?: string[] }): ReactNode {
  const words = useWords('compare')
  const { t, text, euros, period } = words
  const withVat = useEntered((scenario) => scenario.withVat)
  const { priced } = column
  const [first, second] = priced
  if (!first) return <p className="hint">{t('compare:noTotal')}</p>
  const total = totalOf(priced, withVat, 12)
  const parts = partsOf(priced, total, withVat).map(
    (amount, at) => `${t(`pages.${(priced[at] ?? first).tariff.service}.name`)} ${euros(amount)}`,
  )
  const { from } = first.request
  const byList = priced.filter(({ correction }) => !correction)
  const status = byList[0] ? leastSure(byList.flatMap(({ estimate }) => linesOf(estimate))) : 'own'
  return (
    <>
      <p>
        {total.rough && t('total.about')} <b className="big">{euros(total.amount)}</b>{' '}
        {t('total.year')}
      </p>
      <p className="hint">{second ? parts.join(' + ') : t(`home.only.${first.tariff.service}`)}</p>
      {total.range && <p className="hint">{t('total.range', rangeEnds(total.range, words))}</p>}
      <Difference column={column} only={only} />
      <p className="hint">
        {priced.map(({ tariff }) => text(tariff.name)).join(' + ')},{' '}
        {period(from, addMonths(from, 11))} <StatusTag status={status} />
      </p>
      {facts.length > 0 && (
        <ul className="hint">
          {facts.map((fact) => (
            <li key={fact}>{fact}</li>
          ))}
        </ul>
      )}
    </>
  )
}

function KeptActions({ index, name }: { index: number; name: string }): ReactNode {
  const words = useWords('compare')
  const { store } = useWorkspace()
  const named = <span className="unseen">: {name}</span>
  function makeCurrent(): void {
    const { scenario, kept } = store.current().saved
    const forDisplaced = freeName(townName(scenario.home.town, words), kept)
    store.send({ type: 'madeCurrent', index, name: forDisplaced })
  }
  return (
    <p className="buttons">
      <TextButton onClick={makeCurrent}>
        {words.t('compare:swap')}
        {named}
      </TextButton>
      <TextButton onClick={() => store.send({ type: 'removed', index })}>
        {words.t('form.remove')}
        {named}
      </TextButton>
    </p>
  )
}

interface Props extends Pick<CardProps, 'only'> {
  columns: readonly ComparedScenario[]
}

export function ScenarioCards({ columns, only }: Props): ReactNode {
  const words = useWords('compare')
  const differing = differences(columns, words)
  return (
    <ul className="cards">
      {columns.map((column, index) => {
        const name = columnName(column, index, words)
        const { name: own, home } = column.scenario
        return (
          <li key={index}>
            <h3>{name}</h3>
            {index === 0 && <span>: {own.trim() || townName(home.town, words)}</span>}
            {column.isCopy ? (
              <p className="hint">{words.t('compare:same')}</p>
            ) : (
              <Figures column={column} only={only} facts={differing[index]} />
            )}
            {index > 0 && <KeptActions index={index - 1} name={name} />}
          </li>
        )
      })}
    </ul>
  )
}
