import type { ReactNode } from 'react'
import type { DraftSource } from '../draft.ts'
import { formOf } from '../form/reopen.ts'
import { newestStart } from '../type-bills.ts'
import { newUpdate, nextStart } from '../update/apply.ts'
import { yearOf } from '../../../common/month.ts'
import type { Tariff } from '../../../pricing/tariff/types.ts'
import { useWords } from '../../../ui/context/language/words.ts'
import { useWorkspace } from '../../../ui/context/workspace.ts'
import { download } from '../../../ui/kit/download.ts'
import { BASE } from './snippet.ts'

interface Props {
  source: DraftSource
  tariff: Tariff
  /** The new source holds all that this one did. */
  onStart(source: DraftSource): void
}

/** What can be done with a whole tariff, besides putting it on a page. */
export function NextSteps({ source, tariff, onStart }: Props): ReactNode {
  const { t, text } = useWords('editor')
  const { today } = useWorkspace()
  const newest = newestStart(tariff, today)
  const isAsItIs = source.kind === 'builtIn' || (source.kind === 'file' && !source.update)

  function update(from?: string): void {
    const fresh = newUpdate(tariff, text(tariff.name), today)
    onStart({
      kind: 'file',
      text: JSON.stringify(tariff),
      update: { ...fresh, from: from ?? fresh.from },
    })
  }
  /** A file that a form made is corrected in that form, where its shape can change too. */
  function correct(): void {
    const form = formOf(tariff)
    if (form) onStart({ kind: 'form', form })
    else update(newest)
  }
  function save(): void {
    const file = {
      $schema: new URL('tariff.schema.json', BASE).href,
      ...tariff,
    }
    download(`${tariff.id}.json`, 'application/json', JSON.stringify(file, null, 2))
  }
  return (
    <div className="field">
      {source.kind === 'file' && isAsItIs && (
        <p>{t('editor:opened', { name: text(tariff.name) })}</p>
      )}
      <p className="buttons">
        <button type="button" className={isAsItIs ? 'primary' : undefined} onClick={() => update()}>
          {newest <= today
            ? t('editor:addYear')
            : t('editor:addLater', { year: yearOf(nextStart(tariff, today)) })}
        </button>
        {isAsItIs && source.kind === 'file' && (
          <button type="button" onClick={correct}>
            {t('editor:correct')}
          </button>
        )}
        <button type="button" onClick={save}>
          {t('editor:download')}
        </button>
      </p>
    </div>
  )
}
