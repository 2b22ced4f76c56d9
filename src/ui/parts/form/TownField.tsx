import { type KeyboardEvent, memo, type ReactNode, useEffect, useId, useRef, useState } from 'react'
import { findTowns, type FoundTown } from '../../../tariffs/find-towns.ts'
import { townName } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import { useEdit, useEntered } from '../../context/scenario-form.tsx'
import { describedBy, Frame } from '../../kit/Frame.tsx'

/** The name of the home's town. */
export function useTownName(): string {
  const town = useEntered(({ home }) => home.town)
  return townName(town, useWords())
}

interface ListProps {
  id: string
  found: readonly FoundTown[]
  active: number
  shown: FoundTown['language']
  onPick(town: FoundTown): void
}

function TownList({ id, found, active, shown, onPick }: ListProps): ReactNode {
  const { t } = useWords()
  const list = useRef<HTMLUListElement>(null)
  useEffect(() => {
    const [box, option] = [list.current, list.current?.children[active] as HTMLElement | undefined]
    if (!box || !option) return
    // Not scrollIntoView, which would move the page as well.
    const lowest = option.offsetTop + option.offsetHeight - box.clientHeight
    box.scrollTop = Math.min(option.offsetTop, Math.max(box.scrollTop, lowest))
  }, [active, found])
  const isOpen = found.length > 0
  useEffect(() => {
    // A phone's keyboard takes the lower half of the screen, where the list would open unseen.
    const { bottom = 0 } = list.current?.getBoundingClientRect() ?? {}
    const isHidden = bottom > (window.visualViewport?.height ?? Infinity)
    if (isOpen && isHidden) list.current?.closest('.field')?.scrollIntoView()
  }, [isOpen])
  return (
    <ul
      id={id}
      ref={list}
      role="listbox"
      translate="no"
      aria-label={t('town.list')}
      tabIndex={-1}
      hidden={!isOpen}
      // Keeps the focus in the field, which would otherwise close the list before the click.
      onMouseDown={(event) => event.preventDefault()}
    >
      {found.map((each, index) => (
        <li
          key={each.id}
          id={`${id}-${index}`}
          role="option"
          aria-selected={index === active}
          onClick={() => onPick(each)}
        >
          <span lang={shown}>{each.town.name[shown]}</span>{' '}
          {each.language !== shown && (
            <small lang={each.language}>{each.town.name[each.language]}</small>
          )}
        </li>
      ))}
    </ul>
  )
}

export const TownField = memo(function TownField(): ReactNode {
  const { t } = useWords()
  const edit = useEdit()
  const [town, name] = [useEntered(({ home }) => home.town), useTownName()]
  return (
    <TownPicker
      town={town}
      name={name}
      unknown={(typed) => t('town.unknown', { label: t('fields.town'), typed, town: name })}
      onPick={(picked) => edit({ type: 'townChosen', town: picked })}
    />
  )
})

interface PickerProps {
  town: string
  name: string
  error?: string
  /** What to say of a text that names no town. */
  unknown(typed: string): string
  onPick(town: string): void
}

/** A combobox over every municipality, by its Finnish or Swedish name. */
export function TownPicker({ town, name, error, unknown, onPick }: PickerProps): ReactNode {
  const { t, language } = useWords()
  const shown = language === 'sv' ? language : 'fi'
  const id = useId()
  // Text that is not yet a choice. It goes with the town that it was typed over.
  const [draft, setDraft] = useState<{ text: string; over: string }>()
  const [list, setList] = useState<{ found: FoundTown[]; active: number }>()
  const text = draft?.over === town ? draft.text : undefined
  const { found = [], active = -1 } = list ?? {}
  const isUnknown = text !== undefined && (list ? found.length === 0 : true)

  function open(): void {
    const all = findTowns(text ?? '', shown)
    setList({ found: all, active: text ? 0 : all.findIndex((each) => each.id === town) })
  }

  function close(picked?: FoundTown): void {
    setDraft(undefined)
    setList(undefined)
    if (picked && picked.id !== town) onPick(picked.id)
  }

  /** A whole name, or the only one that fits, needs no further choosing. */
  function leave(): void {
    if (!text?.trim()) return close()
    const [best, other] = findTowns(text, shown)
    if (best && (best.isWhole || !other)) close(best)
    else setList(undefined)
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (step && list) {
      const next = active < 0 && step < 0 ? -1 : active + step
      setList({ found, active: (next + found.length) % found.length })
    } else if (step) open()
    else if (event.key === 'Escape' && (list || text !== undefined)) close()
    else if (event.key === 'Enter' && found[active]) close(found[active])
    else {
      if (event.key === 'Tab' && found[active]) close(found[active])
      return
    }
    event.preventDefault()
  }

  const typed = text?.trim()
  return (
    <Frame id={id} label={t('fields.town')} error={isUnknown ? unknown(typed ?? '') : error}>
      <div className="combobox">
        <input
          id={id}
          type="text"
          className="words"
          role="combobox"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          enterKeyHint="done"
          maxLength={60}
          placeholder={t('town.placeholder')}
          value={text ?? name}
          aria-autocomplete="list"
          aria-expanded={found.length > 0}
          aria-controls={`${id}-list`}
          aria-activedescendant={found[active] && `${id}-list-${active}`}
          aria-invalid={isUnknown || !!error}
          aria-describedby={describedBy(id)}
          onChange={({ target: { value } }) => {
            setDraft({ text: value, over: town })
            setList({ found: findTowns(value, shown), active: value.trim() ? 0 : -1 })
          }}
          onFocus={({ target }) => target.select()}
          onClick={({ currentTarget }) => {
            if (list) return
            // On a phone the tap that gives the focus also undoes the selection.
            if (text === undefined) currentTarget.select()
            open()
          }}
          onKeyDown={onKeyDown}
          onBlur={leave}
        />
        <TownList id={`${id}-list`} found={found} active={active} shown={shown} onPick={close} />
      </div>
      <p className="unseen" aria-live="polite">
        {list && typed && t('town.found', { count: found.length })}
      </p>
    </Frame>
  )
}
