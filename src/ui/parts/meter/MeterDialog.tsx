import { type ReactNode, useId, useState } from 'react'
import { MAX_FILE_MEGABYTES } from '../../../meter/limits.ts'
import type { MeterData } from '../../../meter/types.ts'
import type { Service } from '../../../pricing/tariff/types.ts'
import { describedBy, Frame } from '../../kit/Frame.tsx'
import { useWords } from '../../context/language/words.ts'
import { Corrections } from './Corrections.tsx'
import { Findings } from './Findings.tsx'
import { Question } from './Question.tsx'
import type { ReaderOptions, ReaderRequest } from '../../context/reader-protocol.ts'
import { useReading } from './use-reading.ts'
import { UseData } from './UseData.tsx'
import { TextButton } from '../../kit/controls.tsx'

function SourceFields({ onSource }: { onSource(source: File | string): void }): ReactNode {
  const { t } = useWords()
  const [fileId, cellsId] = [useId(), useId()]
  const [cells, setCells] = useState('')
  return (
    <>
      <Frame
        id={fileId}
        label={t('meter.file')}
        hint={t('meter.fileHint', { limit: MAX_FILE_MEGABYTES })}
      >
        <input
          id={fileId}
          type="file"
          aria-describedby={describedBy(fileId)}
          onChange={({ target }) => {
            if (target.files?.[0]) onSource(target.files[0])
            // So that the same file can be picked again once it is mended.
            target.value = ''
          }}
        />
      </Frame>
      <Frame id={cellsId} label={t('meter.cells')} hint={t('meter.cellsHint')}>
        <textarea
          id={cellsId}
          rows={3}
          value={cells}
          aria-describedby={describedBy(cellsId)}
          onChange={({ target }) => setCells(target.value)}
        />
      </Frame>
      {cells.trim() && (
        <p>
          <button type="button" className="primary" onClick={() => onSource(cells)}>
            {t('meter.readCells')}
          </button>
        </p>
      )}
    </>
  )
}

interface Props {
  dropped?: File
  /** What the view that opened it is about. */
  service?: Service
  onDone(): void
}

/** Reads a meter file and shows what was understood. Nothing changes until that is accepted. */
export default function MeterDialog({ dropped, service, onDone }: Props): ReactNode {
  const { t } = useWords()
  const expect = service && (service === 'heat' ? 'MWh' : 'm3')
  const [request, setRequest] = useState<ReaderRequest | undefined>(
    dropped && { source: dropped, options: { expect } },
  )
  const reply = useReading(request)
  // The corrections stay on the page through a new reading, and so does the focus in them.
  const [understood, setUnderstood] = useState<MeterData>()
  const data = reply && 'data' in reply ? reply.data : undefined
  if (data && data !== understood) setUnderstood(data)

  const correct = (options: ReaderOptions): void =>
    setRequest(request && { ...request, options: { ...request.options, ...options } })
  function start(source?: File | string): void {
    setUnderstood(undefined)
    setRequest(source === undefined ? undefined : { source, options: { expect } })
  }
  const failure = reply && 'failure' in reply ? reply.failure : undefined
  const isRefused = (failure && !failure.question) || (reply && 'broken' in reply)
  const name = request?.source instanceof File ? request.source.name : undefined

  return (
    <>
      <p className="hint">{name ?? t('meter.private')}</p>
      <div role="alert">
        {isRefused && (
          <p className="error">
            {failure
              ? t(`meter.error.${failure.code}`, { replace: failure.details })
              : t('meter.broken')}
          </p>
        )}
      </div>
      <div className="source" hidden={request !== undefined && !(isRefused && !understood)}>
        <SourceFields onSource={start} />
      </div>
      {reply && 'progress' in reply && (
        <progress aria-label={t('meter.reading')} value={reply.progress || undefined} />
      )}
      {failure?.question && (
        <Question
          key={failure.question.option}
          question={failure.question}
          details={failure.details}
          onAnswer={correct}
        />
      )}
      {data && <Findings data={data} />}
      {understood && request && (
        <Corrections layout={understood.layout} options={request.options} onCorrect={correct} />
      )}
      {data && <UseData data={data} onDone={onDone} />}
      {request && (!isRefused || understood) && (
        <p>
          <TextButton onClick={() => start()}>{t('meter.another')}</TextButton>
        </p>
      )}
    </>
  )
}
