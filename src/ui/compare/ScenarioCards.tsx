import type { ReactNode } from 'react'
import type { Column } from '../../answers/comparison.ts'
import { linesOf } from '../../answers/cost.ts'
import { totalOf } from '../../answers/total.ts'
import { addMonths } from '../../common/month.ts'
import { leastSure } from '../../pricing/results.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { StatusTag } from '../bill/StatusTag.tsx'
import { rangeEnds } from '../language/messages.ts'
import { useWords, type Words } from '../language/words.ts'
import { type Site, useScenario, useWorkspace } from '../shell/workspace.ts'
import { differences } from './differences.ts'

export function columnName({ scenario }: Column, index: number, { t }: Words): string {
  return (index > 0 && scenario.name) || t('compare.current')
}

export function ScenarioCards({
  columns,
  site,
  only,
}: {
  columns: readonly Column[]
  site: Site
  /** Set when the scenarios have just this service in common. */
  only?: Service
}): ReactNode {
  const words = useWords()
  const { t, text, euros, period } = words
  const { update } = useWorkspace()
  const { withVat } = useScenario()
  const differing = differences(columns, words)

  /** The two change places, so that opening a kept scenario loses nothing. */
  function swap(index: number): void {
    const [current, opened] = [columns[0]?.scenario, site.kept[index]]
    if (!current || !opened) return
    site.setKept(site.kept.with(index, { ...current, name: current.name || t('compare.earlier') }))
    update(() => opened)
  }

  return (
    <ul className="cards">
      {columns.map((column, index) => {
        const { total, priced } = column
        const name = columnName(column, index, words)
        const { amount, range, rough } = totalOf(priced, withVat, 12)
        const from = priced[0]?.request.from
        const [first, second] = priced.map(({ tariff }) => tariff.service)
        const status = leastSure(priced.flatMap(({ estimate }) => linesOf(estimate)))
        const named = <span className="unseen">: {name}</span>
        return (
          <li key={index}>
            <h3>{name}</h3>
            {first && from ? (
              <>
                <p className="hint">{second ? t('home.both') : t(`home.only.${first}`)}</p>
                <p>
                  {rough && t('total.about')} <b className="big">{euros(amount)}</b>{' '}
                  {t('total.year')}
                </p>
                {range && <p className="hint">{t('total.range', rangeEnds(range, words))}</p>}
                {total?.difference && (
                  <p>
                    {t(only ? `compare.againstFor.${only}` : 'compare.against', {
                      difference:
                        `${total.rough ? t('total.about') : ''} ${euros(total.difference, true)}`.trim(),
                    })}
                  </p>
                )}
                {column.isTooClose && <p className="hint">{t('compare.tooClose')}</p>}
                <p className="hint">
                  {priced.map(({ tariff }) => text(tariff.name)).join(' + ')},{' '}
                  {period(from, addMonths(from, 11))} <StatusTag status={status} />
                </p>
                {differing[index]?.[0] && (
                  <ul className="hint">
                    {differing[index].map((fact) => (
                      <li key={fact}>{fact}</li>
                    ))}
                  </ul>
                )}
              </>
            ) : (
              <p className="hint">{t('compare.noTotal')}</p>
            )}
            {index > 0 && (
              <p className="buttons">
                <button type="button" className="link" onClick={() => swap(index - 1)}>
                  {t('compare.swap')}
                  {named}
                </button>
                <button
                  type="button"
                  className="link"
                  onClick={() => site.setKept(site.kept.toSpliced(index - 1, 1))}
                >
                  {t('form.remove')}
                  {named}
                </button>
              </p>
            )}
          </li>
        )
      })}
    </ul>
  )
}
