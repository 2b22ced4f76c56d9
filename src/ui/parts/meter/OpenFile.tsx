import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react'
import { upToToday } from '../../../home/usage/metered.ts'
import type { MeterFailure, MeterLayout } from '../../../meter/types.ts'
import type { Service } from '../../../pricing/tariff/types.ts'
import { useWords, type Words } from '../../context/language/words.ts'
import type { ReaderOptions } from '../../context/reader-protocol.ts'
import { useWorkspace } from '../../context/workspace.ts'
import { TextButton } from '../../kit/controls.tsx'
import { FileTable } from './FileTable.tsx'
import { Findings } from './Findings.tsx'
import { Question } from './Question.tsx'
import { Settings } from './Settings.tsx'
import { useReading } from './use-reading.ts'
import { UseData } from './UseData.tsx'
import { WhichHomes } from './WhichHomes.tsx'

function refusalText({ code, details }: MeterFailure, { t }: Words<'meter'>): string {
  const { option } = details
  const isPointed = option === 'timeColumn' || option === 'valueColumn'
  return isPointed ? t(`meter:pointTo.${option}`) : t(`meter:error.${code}`, { replace: details })
}

interface Props {
  source: File | string
  service: Service | undefined
  /** Hears that the file did not open, so that only another one will do. */
  onShut(isShut: boolean): void
  onDone(): void
}

/** An editor of how a file is read: its rows on one side, and the months that result on the other. */
export function OpenFile({ source, service, onShut, onDone }: Props): ReactNode {
  const words = useWords('meter')
  const { t } = words
  const expect = service && (service === 'heat' ? 'MWh' : 'm3')
  const [options, setOptions] = useState<ReaderOptions>({ expect })
  const { reading, progress } = useReading(source, options)
  const read = reading === 'broken' ? undefined : reading
  const { today, site } = useWorkspace()
  const data = useMemo(
    () => (read && 'data' in read ? upToToday(read.data, today) : undefined),
    [read, today],
  )
  const failure = read && 'failure' in read ? read.failure : undefined
  const excerpt = read?.excerpt

  // A choice that cannot be read leaves the other guesses in sight, to go on from.
  const [known, setKnown] = useState<{
    of?: typeof read
    guesses?: ReaderOptions
    layout?: MeterLayout
  }>({})
  if (read !== known.of) {
    const guesses = { ...known.guesses, ...excerpt?.understood }
    setKnown({ of: read, guesses, layout: data?.layout ?? known.layout })
  }
  const inForce = { ...known.guesses, ...options }

  function change(changes: ReaderOptions): void {
    // The columns of one sheet mean nothing on another.
    if (changes.sheet !== undefined) setKnown({ of: read })
    setOptions({ ...(changes.sheet === undefined ? options : { expect }), ...changes })
  }

  const isShut = reading !== undefined && !excerpt?.rows.length
  useEffect(() => onShut(isShut), [isShut, onShut])
  // The control that chose the file or answered a question is gone, and the focus with it.
  const top = useRef<HTMLDivElement>(null)
  function toTop(): void {
    top.current?.focus({ preventScroll: true })
    top.current?.closest('dialog')?.scrollTo(0, 0)
  }
  useEffect(toTop, [])

  const isBusy = progress !== undefined
  return (
    <>
      <div className="outcome" ref={top} tabIndex={-1}>
        <div role="alert" className="error">
          {reading === 'broken' && t('meter:broken')}
          {failure && !failure.question && refusalText(failure, words)}
        </div>
        {isBusy && <progress aria-label={t('meter:reading')} value={progress || undefined} />}
        {failure?.question && (
          <Question
            key={failure.question.option}
            question={failure.question}
            details={failure.details}
            onAnswer={(answer) => {
              change(answer)
              toTop()
            }}
          />
        )}
      </div>
      {site && failure?.question && !isBusy && (
        <WhichHomes
          key={failure.question.option}
          source={source}
          options={options}
          question={failure.question}
          onDone={onDone}
        />
      )}
      {excerpt && !isShut && (
        <div className={data ? 'file with-months' : 'file'}>
          {data && <Findings data={data} isStale={isBusy} />}
          <section className="section">
            <h3>{t('meter:understood')}</h3>
            <FileTable excerpt={excerpt} inForce={inForce} onChange={change} />
            <Settings
              excerpt={excerpt}
              layout={known.layout}
              isAsking={!!failure?.question}
              inForce={inForce}
              onChange={change}
            />
            {Object.keys(options).length > 1 && (
              <p>
                <TextButton
                  onClick={() => {
                    setOptions({ expect })
                    toTop()
                  }}
                >
                  {t('meter:reset')}
                </TextButton>
              </p>
            )}
          </section>
        </div>
      )}
      {data && (
        <UseData
          source={typeof source === 'string' ? 'pasted' : 'file'}
          data={data}
          other={
            site && read && 'data' in read && read.other ? upToToday(read.other, today) : undefined
          }
          isStale={isBusy}
          onDone={onDone}
        />
      )}
    </>
  )
}
