import type { ReactNode } from 'react'
import type { ComparedScenario } from '../../../answers/comparison.ts'
import { linesOf } from '../../../answers/cost.ts'
import { totalOf } from '../../../answers/total.ts'
import { addMonths } from '../../../common/month.ts'
import { leastSure } from '../../../pricing/results.ts'
import type { Service } from '../../../pricing/tariff/types.ts'
import { StatusTag } from '../../parts/bill/StatusTag.tsx'
import { rangeEnds } from '../../context/language/messages.ts'
import { useWords, type Words } from '../../context/language/words.ts'
import { useScenario } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { differences } from './differences.ts'
import { TextButton } from '../../kit/controls.tsx'

export function columnName({ scenario }: ComparedScenario, index: number, { t }: Words): string {
  return (index > 0 && scenario.name) || t('compare.current')
}

export function ScenarioCards({
  columns,
  only,
}: {
  columns: readonly ComparedScenario[]
  /** Set when the scenarios have just this service in common. */
  only?: Service
}): ReactNode {
  const words = useWords()
  const { t, text, euros, period } = words
  const { store } = useWorkspace()
  const { withVat } = useScenario()
  const differing = differences(columns, words)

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
                <TextButton
                  onClick={() =>
                    store.send({
                      type: 'madeCurrent',
                      index: index - 1,
                      name: t('compare.earlier'),
                    })
                  }
                >
                  {t('compare.swap')}
                  {named}
                </TextButton>
                <TextButton onClick={() => store.send({ type: 'removed', index: index - 1 })}>
                  {t('form.remove')}
                  {named}
                </TextButton>
              </p>
            )}
          </li>
        )
      })}
    </ul>
  )
}
