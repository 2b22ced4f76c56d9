import { type ReactNode, useState } from 'react'
import type { CsvCell } from '../../answers/csv.ts'
import type { Language } from '../../pricing/tariff/types.ts'
import { useWords } from '../language/words.ts'
import { NotLoaded } from '../shell/Deferred.tsx'

/** Excel reads a CSV by its own language, which need not be the page's. */
export function DownloadCsv({ rows }: { rows(): CsvCell[][] }): ReactNode {
  const { t, language } = useWords()
  const [failed, setFailed] = useState(false)
  const other = language === 'fi' ? 'en' : 'fi'

  async function download(excel: Language): Promise<void> {
    const { writeCsv } = await import('../../answers/csv.ts')
    const href = URL.createObjectURL(new Blob([writeCsv(rows(), excel)], { type: 'text/csv' }))
    Object.assign(document.createElement('a'), { href, download: 'taksa.csv' }).click()
    setTimeout(() => URL.revokeObjectURL(href), 10_000)
  }
  const start = (excel: Language): void => void download(excel).catch(() => setFailed(true))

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
