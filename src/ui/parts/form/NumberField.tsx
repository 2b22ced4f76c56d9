import {
  type ClipboardEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from 'react'
import {
  type Entry,
  hasOtherUnit,
  MAX_TYPED,
  readEntry,
  readingsOf,
  writeEntry,
} from '../../../home/entry.ts'
import type { Guess } from '../../../home/usage/guess.ts'
import type { Language } from '../../../pricing/tariff/types.ts'
import { faultText, guessText } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import { TextButton } from '../../kit/controls.tsx'
import { describedBy, Frame } from '../../kit/Frame.tsx'
import { useSettled } from '../../kit/use-settled.ts'
import { type BoundField, useField } from './Form.tsx'

export interface NumberProps {
  /** What it holds until it is touched. */
  opening?: Entry
  label: string
  hint?: ReactNode
  unit?: string
  /** The period of a figure whose unit names none. One typed with another period is questioned. */
  per?: 'month' | 'year'
  /** Takes the place of the unit's text. */
  beside?: ReactNode
  /** Shown while the field is empty, and used in its stead. */
  standIn?: string
  guess?: Guess
  /** Allows a minus, which a phone's decimal keypad lacks. */
  signed?: boolean
  /** Marks what is typed as the user's own, and offers to take it back. */
  undoable?: boolean
  /** Takes several figures pasted at once. Without it, or if it declines, they are refused. */
  onSeveral?(text: string): Promise<boolean>
  children?: ReactNode
}

interface QuestionProps {
  label: string
  entry: Entry
  unit: string
  onPick(reading: string): void
}

/** For a figure that can be read two ways, or that came in another unit. */
function Question({ label, entry, unit, onPick }: QuestionProps): ReactNode {
  const words = useWords()
  const { t, language } = words
  const typed = entry.slice(1).trim()
  const readings = readingsOf(entry, unit)
  return (
    <>
      {readings.length > 1
        ? t('problems.ambiguous', { label, typed })
        : t('problems.otherUnit', { label, unit: words.unit(unit) })}
      <div className="buttons">
        {readings.map((reading) => (
          <button key={reading} type="button" onClick={() => onPick(reading)}>
            {`${writeEntry(reading, language)} ${words.unit(unit)}`.trim()}
          </button>
        ))}
      </div>
    </>
  )
}

export function NumberField({ name, ...props }: NumberProps & { name: string }): ReactNode {
  return <NumberControl {...props} field={useField(name)} />
}

export function NumberControl(props: NumberProps & { field: BoundField<unknown> }): ReactNode {
  const { field, opening = '', label, hint, unit = '', per, beside, standIn, guess } = props
  const words = useWords()
  const { t, language } = words
  const { id, change } = field
  // A link or a host can put any kind of answer here.
  const value = typeof field.value === 'string' ? field.value : opening
  const wholeUnit = per ? `${unit}/${per}` : unit
  const input = useRef<HTMLInputElement>(null)
  const [typing, setTyping] = useState<{
    text: string
    entry: Entry
    language: Language
    unit: string
  }>()
  const [hasFocus, setFocus] = useState(false)
  const isAsTyped =
    typing?.entry === value && typing.language === language && typing.unit === wholeUnit
  // "18 0" is no mistake on the way to "18 000", so a new fault waits for a pause.
  const wasFaulty = useSettled(field.fault !== undefined, 350)
  const fault = wasFaulty || !isAsTyped || !hasFocus ? field.fault : undefined
  const isInOtherUnit = hasOtherUnit(value, wholeUnit)
  const isAsked = isInOtherUnit || readingsOf(value, wholeUnit).length > 0

  // Choosing the period that was typed with a figure settles the question about it.
  const readAgain = useEffectEvent(() => {
    const entry = readEntry(value.slice(1), language, wholeUnit)
    // What 1.500 means is asked, and not left to the language that the page now happens to be in.
    const isOpen = readingsOf(value, wholeUnit).length > 1
    if (value.startsWith('?') && /\p{L}/u.test(value) && !isOpen && entry !== value) change(entry)
  })
  useEffect(() => readAgain(), [per])

  function type(text: string): void {
    const entry = readEntry(text, language, wholeUnit)
    setTyping({ text, entry, language, unit: wholeUnit })
    setFocus(true)
    change(entry)
  }

  /** A browser would join a spreadsheet's cells with spaces, and 95 and 102 would read as 95 102. */
  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text')
    const cells = text.trim().split(/\r?\n|\t/)
    if (cells.length < 2) return
    event.preventDefault()
    const refuse = (): void => type(cells.join('; ').slice(0, MAX_TYPED))
    if (props.onSeveral) void props.onSeveral(text).then((isTaken) => isTaken || refuse())
    else refuse()
  }

  function settle(reading: string): void {
    change(reading)
    input.current?.focus()
  }

  return (
    <Frame
      id={id}
      label={label}
      hint={hint}
      error={
        fault &&
        (isAsked ? (
          <Question label={label} entry={value} unit={wholeUnit} onPick={settle} />
        ) : (
          faultText(label, fault, words)
        ))
      }
      after={
        <>
          {guess && value === '' && (
            <p className="guess">
              <span className="tag">{t('guess.tag')}</span> {guessText(guess, words)}
            </p>
          )}
          {props.undoable && value !== '' && (
            <p className="guess">
              <span className="tag own">{t('status.own')}</span>{' '}
              <TextButton onClick={() => settle('')}>
                {t('own.undo')}
                <span className="unseen">: {label}</span>
              </TextButton>
            </p>
          )}
          {props.children}
        </>
      }
    >
      <div className="control">
        <input
          id={id}
          ref={input}
          type="text"
          inputMode={props.signed ? 'text' : 'decimal'}
          autoComplete="off"
          maxLength={MAX_TYPED}
          value={isAsTyped ? typing.text : writeEntry(value, language)}
          placeholder={standIn && writeEntry(standIn, language)}
          aria-invalid={fault !== undefined}
          aria-describedby={describedBy(id)}
          onChange={({ target }) => type(target.value)}
          onPaste={onPaste}
          onBlur={() => setFocus(false)}
        />
        {beside ?? <span id={`${id}-unit`}>{words.unit(unit)}</span>}
      </div>
    </Frame>
  )
}
