import { type ReactNode, useId, useState } from 'react'
import { MAX_FILE_MEGABYTES } from '../../../meter/limits.ts'
import { useWords } from '../../context/language/words.ts'
import { describedBy, Frame } from '../../kit/Frame.tsx'

export function SourceFields({ onSource }: { onSource(source: File | string): void }): ReactNode {
  const { t } = useWords('meter')
  const fileId = useId()
  const cellsId = useId()
  const [cells, setCells] = useState('')
  return (
    <>
      <Frame
        id={fileId}
        label={t('meter:file')}
        hint={t('meter:fileHint', { limit: MAX_FILE_MEGABYTES })}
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
      <Frame id={cellsId} label={t('meter:cells')} hint={t('meter:cellsHint')}>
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
            {t('meter:readCells')}
          </button>
        </p>
      )}
    </>
  )
}
