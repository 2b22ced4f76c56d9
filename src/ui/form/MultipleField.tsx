import { type ReactNode, useRef } from 'react'
import { problemText } from '../language/messages.ts'
import { useWords } from '../language/words.ts'
import { type Option, Select, Tick } from './controls.tsx'
import { Frame } from './Frame.tsx'
import { useField } from './use-field.ts'

interface Props {
  name: string
  label: string
  hint?: string
  value: readonly string[]
  options: readonly Option[]
  /** Lets an option be taken more than once. */
  repeats: boolean
}

export function MultipleField({ name, label, hint, value, options, repeats }: Props): ReactNode {
  const words = useWords()
  const { t } = words
  const { id, problem, change } = useField(name)
  const add = useRef<HTMLButtonElement>(null)
  const error = problem && problemText(problem, words, label)

  function tick(option: string, checked: boolean): void {
    const ids = options.map(([each]) => each)
    change(ids.filter((each) => (each === option ? checked : value.includes(each))))
  }

  function remove(index: number): void {
    change(value.toSpliced(index, 1))
    add.current?.focus()
  }

  return (
    <Frame id={id} label={label} hint={hint} error={error} group>
      {repeats ? (
        <>
          {value.map((option, index) => (
            <div className="control" key={index}>
              <Select
                aria-label={`${label} ${index + 1}`}
                value={option}
                options={options}
                onPick={(picked) => change(value.with(index, picked))}
              />
              <button type="button" className="link" onClick={() => remove(index)}>
                {t('form.remove')}
              </button>
            </div>
          ))}
          <button type="button" ref={add} onClick={() => change([...value, options[0]?.[0]])}>
            {t('form.add')}
          </button>
        </>
      ) : (
        options.map(([option, text]) => (
          <Tick
            key={option}
            label={text}
            checked={value.includes(option)}
            onTick={(checked) => tick(option, checked)}
          />
        ))
      )}
    </Frame>
  )
}
