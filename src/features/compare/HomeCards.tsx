import { type ReactNode, useState } from 'react'
import { type Home, MAX_NAME, newHome } from '../../home/home.ts'
import type { Service } from '../../pricing/tariff/types.ts'
import { currentHome, type HomeList, shownHomes } from '../../storage/state.ts'
import { newHomeId } from '../../ui/context/home.tsx'
import { homeName, placeName } from '../../ui/context/language/record-texts.ts'
import { useWords } from '../../ui/context/language/words.ts'
import { useCurrent, useWorkspace } from '../../ui/context/workspace.ts'
import { TextButton, Tick } from '../../ui/kit/controls.tsx'
import { NameField } from '../../ui/parts/form/NameField.tsx'
import { CardFigures } from './CardFigures.tsx'
import type { ComparedHome } from './comparison.ts'
import { differences } from './differences.ts'

interface CardProps {
  home: Home
  name: string
  isCurrent: boolean
  /** Set while there is another home to compare it with. */
  hasOthers: boolean
  children: ReactNode
}

function HomeCard({ home, name, isCurrent, hasOthers, children }: CardProps): ReactNode {
  const { t } = useWords('compare')
  const { store, go, today } = useWorkspace()
  const [isRenaming, setRenaming] = useState(false)
  const { id } = home
  const isCompared = useCurrent((state) =>
    shownHomes(state).homes.some((each) => each.id === id && each.isCompared),
  )
  const action = (label: string, onClick: () => void): ReactNode => (
    <TextButton onClick={onClick}>
      {label}
      <span className="unseen">: {name}</span>
    </TextButton>
  )

  function open(): void {
    store.send({ type: 'homeOpened', id })
    go('home')
  }

  function copy(): void {
    // The card may still show the home as it was a key ago.
    const latest = shownHomes(store.current()).homes.find((each) => each.id === id) ?? home
    // A copy of a nameless home goes by its own town, should that be changed.
    const own = latest.name.trim()
    const copied = own && t('compare:copyName', { name: own }).slice(0, MAX_NAME)
    store.send({
      type: 'homeAdded',
      home: { ...latest, id: newHomeId(), name: copied, isCompared: true },
    })
    if (!store.current().isOverLimit) go('home')
  }

  return (
    <li className={isCompared ? undefined : 'actions'} aria-current={isCurrent && hasOthers}>
      <h3>{name}</h3>{' '}
      {isCurrent && hasOthers && <span className="tag actions">{t('compare:current')}</span>}
      {children}
      <div className="actions card-actions">
        {isRenaming && <NameField id={id} label={t('compare:name')} />}
        {(hasOthers || !isCompared) && (
          <Tick
            label={t('compare:chosen')}
            checked={isCompared}
            onTick={(checked) =>
              store.send({
                type: 'edited',
                id,
                edit: { type: 'settingsChanged', settings: { isCompared: checked } },
              })
            }
          />
        )}
        <p className="buttons">
          {action(t('compare:open'), open)}
          {action(t('compare:copy'), copy)}
          {action(t(isRenaming ? 'compare:renamed' : 'compare:rename'), () =>
            setRenaming(!isRenaming),
          )}
          {action(t('form.remove'), () =>
            store.send({ type: 'homeRemoved', id, spare: newHome(newHomeId(), today) }),
          )}
        </p>
      </div>
    </li>
  )
}

interface Props {
  list: HomeList
  columns: readonly ComparedHome[]
  /** Set when the homes have just this service in common. */
  only?: Service
  /** Leaves the figures to a table. */
  isBrief: boolean
}

export function HomeCards({ list, columns, only, isBrief }: Props): ReactNode {
  const words = useWords('compare')
  const differing = isBrief ? [] : differences(columns, words)
  return (
    <ul className="cards">
      {list.homes.map((home) => {
        const index = columns.findIndex((column) => column.home.id === home.id)
        const column = isBrief ? undefined : columns[index]
        return (
          <HomeCard
            key={home.id}
            home={home}
            name={homeName(home, list.homes, words)}
            isCurrent={home === currentHome(list)}
            hasOthers={list.homes.length > 1}
          >
            {column ? (
              <CardFigures
                column={column}
                base={columns[0]?.name ?? ''}
                only={only}
                facts={differing[index]}
              />
            ) : (
              <p className="hint">{placeName(home.facts, words)}</p>
            )}
          </HomeCard>
        )
      })}
    </ul>
  )
}
