import { type ReactNode, useState } from 'react'
import type { CsvCell } from './csv.ts'
import type { Language } from '../../../pricing/tariff/types.ts'
import { useWords } from '../../context/language/words.ts'
import { NotLoaded } from '../../context/Deferred.tsx'
import { download } from '../../kit/download.ts'
import { importChunk } from '../../context/import-chunk.ts'
import { TextButton } from '../../kit/controls.tsx'

/** Excel reads a CSV by its own language, which need not be the page's: a second try offers the other. */
export function DownloadCsv({ name, rows }: { name: string; rows(): CsvCell[][] }): ReactNode {
  const { t, language } = useWords()
  const [failed, setFailed] = useState<Language>()
  const [isSaved, setSaved] = useState(false)
  const other = language === 'en' ? 'fi' : 'en'

  async function save(excel: Language): Promise<void> {
    const { writeCsv } = await importChunk('csv', () => import('./csv.ts'))
    download(
      `${['taksa', ...(name.toLowerCase().match(/[\p{L}\d]+/gu) ?? [])].join('-')}.csv`,
      'text/csv',
      writeCsv(rows(), excel),
    )
    setSaved(true)
  }
  const start = (excel: Language): void => {
    setFailed(undefined)
    save(excel).catch(() => setFailed(excel))
  }

  return (
    <>
      <button type="button" onClick={() => start(language)}>
        {t('actions.csv')}
      </button>
      {isSaved && <TextButton onClick={() => start(other)}>{t('actions.otherCsv')}</TextButton>}
      {failed && <NotLoaded onRetry={() => start(failed)} offersReload />}
    </>
  )
}
