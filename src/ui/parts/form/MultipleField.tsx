import { type ReactNode, useRef } from 'react'
import { faultText } from '../../context/language/messages.ts'
import { useWords } from '../../context/language/words.ts'
import { type Option, Select, TextButton, Tick } from '../../kit/controls.tsx'
import { Frame } from '../../kit/Frame.tsx'
import { useField } from './Form.tsx'

interface Props {
  name: string
  label: string
  hint?: string
  /** What it holds until it is touched. */
  opening: readonly string[]
  options: readonly Option[]
  /** Lets an option be taken more than once. */
  repeats: boolean
}

export function MultipleField({ name, label, hint, opening, options, repeats }: Props): ReactNode {
  const words = useWords()
  const { t } = words
  const { id, fault, change, value: held } = useField<unknown>(name)
  const value = Array.isArray(held) ? (held as string[]) : opening
  const add = useRef<HTMLButtonElement>(null)
  const error = fault && faultText(label, fault, words)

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
              <TextButton onClick={() => remove(index)}>{t('form.remove')}</TextButton>
            </div>
          ))}
          <button type="button" ref={add} onClick={() => change([...value, options[0]?.[0] ?? ''])}>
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
