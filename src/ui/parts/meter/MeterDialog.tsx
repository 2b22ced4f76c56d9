import { type ReactNode, useState } from 'react'
import type { Service } from '../../../pricing/tariff/types.ts'
import { useWords } from '../../context/language/words.ts'
import { TextButton } from '../../kit/controls.tsx'
import { OpenFile } from './OpenFile.tsx'
import { SourceFields } from './SourceFields.tsx'

interface Props {
  dropped?: File
  /** What the view that opened it is about. */
  service?: Service
  onDone(): void
}

/** Reads a meter file and shows what was understood. Nothing changes until that is accepted. */
export default function MeterDialog({ dropped, service, onDone }: Props): ReactNode {
  const { t } = useWords('meter')
  const [{ source, turn }, setChosen] = useState<{ source?: File | string; turn: number }>({
    source: dropped,
    turn: 0,
  })
  const [isShut, setShut] = useState(false)
  function choose(chosen?: File | string): void {
    setChosen({ source: chosen, turn: turn + 1 })
    setShut(false)
  }
  const asksForFile = source === undefined || isShut
  return (
    <>
      <p className="hint">
        {source instanceof File ? source.name : t('meter:private')}{' '}
        {!asksForFile && <TextButton onClick={() => choose()}>{t('meter:another')}</TextButton>}
      </p>
      {source !== undefined && (
        <OpenFile key={turn} source={source} service={service} onShut={setShut} onDone={onDone} />
      )}
      {/* Hidden and not removed, so that pasted cells can be mended. */}
      <div className="source" hidden={!asksForFile}>
        <SourceFields onSource={choose} />
      </div>
    </>
  )
}
