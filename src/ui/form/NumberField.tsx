import { type ReactNode, useRef, useState } from 'react'
import { type Entry, MAX_TYPED, readEntry, readingsOf, writeEntry } from '../../scenario/entry.ts'
import type { Guess } from '../../usage/guess.ts'
import { guessText, problemText } from '../language/messages.ts'
import { useWords } from '../language/words.ts'
import { useSettled } from '../shell/use-settled.ts'
import { describedBy, Frame } from './Frame.tsx'
import { useField } from './use-field.ts'

interface Props {
  name: string
  value: Entry
  label: string
  hint?: ReactNode
  unit?: string
  /** Refuses a figure that is typed with the other period, such as 15 m³/kk for a year. */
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
  children?: ReactNode
}

export function NumberField(props: Props): ReactNode {
  const { name, value, label, hint, unit = '', beside, standIn, guess, signed, undoable } = props
  const words = useWords()
  const { t, language } = words
  const { id, problem, change } = useField(name)
  const input = useRef<HTMLInputElement>(null)
  const [typing, setTyping] = useState<{ text: string; entry: Entry }>()
  const isTyping = typing?.entry === value
  // "18 0" is no mistake on the way to "18 000", so a new fault waits for a pause.
  const wasFaulty = useSettled(problem !== undefined, 350)
  const fault = problem && (wasFaulty || !isTyping) ? problem : undefined
  const readings = readingsOf(value, unit)

  function settle(reading: string): void {
    change(reading)
    input.current?.focus()
  }

  const question = (
    <>
      {t('problems.ambiguous', { label, typed: value.slice(1).trim() })}
      <div className="buttons">
        {readings.map((reading) => (
          <button key={reading} type="button" onClick={() => settle(reading)}>
            {`${writeEntry(reading, language)} ${words.unit(unit)}`.trim()}
          </button>
        ))}
      </div>
    </>
  )

  return (
    <Frame
      id={id}
      label={label}
      hint={hint}
      error={fault && (readings.length > 0 ? question : problemText(fault, words, label))}
      after={
        <>
          {guess && value === '' && (
            <p className="guess">
              <span className="tag">{t('guess.tag')}</span> {guessText(guess, words)}
            </p>
          )}
          {undoable && value !== '' && (
            <p className="guess">
              <span className="tag own">{t('status.own')}</span>{' '}
              <button type="button" className="link" onClick={() => settle('')}>
                {t('own.undo')}
                <span className="unseen">: {label}</span>
              </button>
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
          inputMode={signed ? 'text' : 'decimal'}
          autoComplete="off"
          maxLength={MAX_TYPED}
          value={isTyping ? typing.text : writeEntry(value, language)}
          placeholder={standIn && writeEntry(standIn, language)}
          aria-invalid={fault !== undefined}
          aria-describedby={describedBy(id)}
          onChange={({ target }) => {
            const entry = readEntry(
              target.value,
              language,
              props.per ? `${unit}/${props.per}` : unit,
            )
            setTyping({ text: target.value, entry })
            change(entry)
          }}
          onBlur={() => setTyping(undefined)}
        />
        {beside ?? <span id={`${id}-unit`}>{words.unit(unit)}</span>}
      </div>
    </Frame>
  )
}
