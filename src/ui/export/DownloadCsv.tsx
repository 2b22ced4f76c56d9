import { type ReactNode, useState } from 'react'
import type { CsvCell } from '../../answers/csv.ts'
import type { Language } from '../../pricing/tariff/types.ts'
import { useWords } from '../language/words.ts'
import { NotLoaded } from '../shell/Deferred.tsx'
import { download } from './download.ts'

/** Excel reads a CSV by its own language, which need not be the page's. */
export function DownloadCsv({ rows }: { rows(): CsvCell[][] }): ReactNode {
  const { t, language } = useWords()
  const [failed, setFailed] = useState(false)
  const other = language === 'fi' ? 'en' : 'fi'

  async function save(excel: Language): Promise<void> {
    const { writeCsv } = await import('../../answers/csv.ts')
    download('taksa.csv', 'text/csv', writeCsv(rows(), excel))
  }
  const start = (excel: Language): void => void save(excel).catch(() => setFailed(true))

  return (
    <>
      <button type="button" onClick={() => start(language)}>
        {t('actions.csv')}
      </button>
      <button type="button" className="link" onClick={() => start(other)}>
        {t('actions.otherCsv')}
      </button>
      {failed && <NotLoaded />}
    </>
  )
}
