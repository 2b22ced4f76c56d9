import { useCombobox } from 'downshift'
import {
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
  useEffect,
  useId,
  useMemo,
  useState,
} from 'react'
import { findTowns, type FoundTown } from '../../../tariffs/find-towns.ts'
import { useWords } from '../../context/language/words.ts'
import { describedBy, Frame } from '../../kit/Frame.tsx'
import { useDownshiftEnvironment } from '../../kit/use-downshift-environment.ts'

interface PickerProps {
  town: string
  name: string
  error?: string
  /** What to say of a text that names no town. */
  unknown(typed: string): string
  onPick(town: string): void
}

const { InputBlur, InputChange, InputClick } = useCombobox.stateChangeTypes

function skipDownshift({ nativeEvent }: SyntheticEvent): void {
  Object.assign(nativeEvent, { preventDownshiftDefault: true })
}

/** A combobox over every municipality, by its Finnish or Swedish name. */
export function TownPicker({ town, name, error, unknown, onPick }: PickerProps): ReactNode {
  const { t, language } = useWords()
  const shown = language === 'sv' ? language : 'fi'
  const id = useId()
  const [box, setBox] = useState<HTMLElement | null>(null)
  // Text that is not yet a choice. It goes with the town that it was typed over.
  const [draft, setDraft] = useState<{ text: string; over: string }>()
  const text = draft?.over === town ? draft.text : undefined
  const typed = text?.trim() ?? ''
  const found = useMemo(() => findTowns(typed, shown), [typed, shown])

  function choose(picked?: FoundTown | null): void {
    setDraft(undefined)
    if (picked && picked.id !== town) onPick(picked.id)
  }

  const { isOpen, highlightedIndex, closeMenu, getInputProps, getMenuProps, getItemProps } =
    useCombobox({
      items: found,
      inputId: id,
      inputValue: text ?? name,
      // The town is kept by the caller, and picking the same one again must end the draft too.
      selectedItem: null,
      onSelectedItemChange: ({ selectedItem }) => choose(selectedItem),
      environment: useDownshiftEnvironment(box),
      stateReducer(state, { type, changes }) {
        // A blur is left to `leave`, and a click in the open field only moves the caret.
        if (type === InputBlur || (type === InputClick && state.isOpen)) return state
        const isOpening = changes.isOpen && !state.isOpen
        if (type !== InputChange && !isOpening) return changes
        const sought = type === InputChange ? changes.inputValue : text
        return { ...changes, highlightedIndex: firstHighlighted(sought) }
      },
    })
  const isListed = isOpen && found.length > 0
  const isUnknown = typed !== '' && !isListed

  /** The best fit for a text, and the present town before anything is typed. */
  function firstHighlighted(sought?: string): number {
    if (sought === undefined) return found.findIndex((each) => each.id === town)
    return sought.trim() && findTowns(sought).length > 0 ? 0 : -1
  }

  /** A whole name, or the only one that fits, needs no further choosing. */
  function leave(): void {
    closeMenu()
    if (!typed) choose()
    else if (found[0]?.isWhole || found.length === 1) choose(found[0])
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') choose()
    if (event.key === 'Tab' && found[highlightedIndex]) choose(found[highlightedIndex])
    if (event.key === 'Home' || event.key === 'End') skipDownshift(event)
  }

  useEffect(() => {
    // A phone's keyboard takes the lower half of the screen, where the list would open unseen.
    const bottom = box?.querySelector('ul')?.getBoundingClientRect().bottom ?? 0
    const isHidden = bottom > (window.visualViewport?.height ?? Infinity)
    if (isListed && isHidden) box?.closest('.field')?.scrollIntoView()
  }, [isListed, box])

  return (
    <Frame id={id} label={t('fields.town')} error={isUnknown ? unknown(typed) : error}>
      <div className="combobox" ref={setBox}>
        <input
          type="text"
          className="words"
          autoCorrect="off"
          spellCheck={false}
          enterKeyHint="done"
          maxLength={60}
          placeholder={t('town.placeholder')}
          aria-invalid={isUnknown || !!error}
          aria-describedby={describedBy(id)}
          {...getInputProps({
            // Frame's label names it.
            'aria-labelledby': undefined,
            'aria-expanded': isListed,
            onChange: ({ currentTarget }) => setDraft({ text: currentTarget.value, over: town }),
            onFocus: ({ currentTarget }) => currentTarget.select(),
            // On a phone the tap that gives the focus also undoes the selection.
            onClick: ({ currentTarget }) => {
              if (!isOpen && text === undefined) currentTarget.select()
            },
            onKeyDown,
            onBlur: leave,
          })}
        />
        <ul
          translate="no"
          tabIndex={-1}
          hidden={!isListed}
          {...getMenuProps({
            'aria-label': t('town.list'),
            // Keeps the focus in the field while the scroll bar is dragged.
            onMouseDown: (event) => event.preventDefault(),
            // A passing pointer must not change what Enter or Tab picks.
            onMouseLeave: skipDownshift,
          })}
        >
          {isOpen &&
            found.map((item, index) => (
              <li key={item.id} {...getItemProps({ item, index, onMouseMove: skipDownshift })}>
                <span lang={shown}>{item.town.name[shown]}</span>{' '}
                {item.language !== shown && (
                  <small lang={item.language}>{item.town.name[item.language]}</small>
                )}
              </li>
            ))}
        </ul>
      </div>
      <p className="unseen" aria-live="polite">
        {isOpen && typed && t('town.found', { count: found.length })}
      </p>
    </Frame>
  )
}
