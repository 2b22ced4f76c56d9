import type { ReactNode } from 'react'
import type { DraftSource } from '../../authoring/draft.ts'
import { formOf } from '../../authoring/form/reopen.ts'
import { newestStart } from '../../authoring/type-bills.ts'
import { newUpdate, nextStart } from '../../authoring/update/apply.ts'
import { yearOf } from '../../common/month.ts'
import { isBranch } from '../../common/tree.ts'
import type { Tariff, Text } from '../../pricing/tariff/types.ts'
import { fetchWords } from '../../ui/context/language/fetch-words.ts'
import { useWords } from '../../ui/context/language/words.ts'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { download } from '../../ui/kit/download.ts'
import { BASE } from './snippet.ts'

/** The page has the built-in lists without their Swedish, which a file of its own must carry. */
async function withSwedish(tariff: Tariff): Promise<string> {
  const swedish = await fetchWords('sv').catch(() => undefined)
  return JSON.stringify(tariff, (_, value: unknown) =>
    isBranch(value) && typeof value.fi === 'string'
      ? { ...value, sv: swedish?.text(value as Text) }
      : value,
  )
}

interface Props {
  source: DraftSource
  tariff: Tariff
  /** The new source holds all that this one did. */
  onStart(source: DraftSource): void
}

/** What can be done with a whole tariff, besides putting it on a page. */
export function NextSteps({ source, tariff, onStart }: Props): ReactNode {
  const { t, text } = useWords()
  const { today } = useWorkspace()
  const newest = newestStart(tariff, today)
  const isAsItIs = source.kind === 'builtIn' || (source.kind === 'file' && !source.update)
  const fileText = async (): Promise<string> =>
    source.kind === 'builtIn' ? withSwedish(tariff) : JSON.stringify(tariff)

  async function update(from?: string): Promise<void> {
    const fresh = newUpdate(tariff, text(tariff.name), today)
    onStart({
      kind: 'file',
      text: await fileText(),
      update: { ...fresh, from: from ?? fresh.from },
    })
  }
  /** A file that a form made is corrected in that form, where its shape can change too. */
  function correct(): void {
    const form = formOf(tariff)
    if (form) onStart({ kind: 'form', form })
    else void update(newest)
  }
  async function save(): Promise<void> {
    const file = {
      $schema: new URL('tariff.schema.json', BASE).href,
      ...(JSON.parse(await fileText()) as object),
    }
    download(`${tariff.id}.json`, 'application/json', JSON.stringify(file, null, 2))
  }
  return (
    <div className="field">
      {source.kind === 'file' && isAsItIs && (
        <p>{t('editor.opened', { name: text(tariff.name) })}</p>
      )}
      <p className="buttons">
        <button
          type="button"
          className={isAsItIs ? 'primary' : undefined}
          onClick={() => void update()}
        >
          {newest <= today
            ? t('editor.addYear')
            : t('editor.addLater', { year: yearOf(nextStart(tariff, today)) })}
        </button>
        {isAsItIs && source.kind === 'file' && (
          <button type="button" onClick={correct}>
            {t('editor.correct')}
          </button>
        )}
        <button type="button" onClick={() => void save()}>
          {t('editor.download')}
        </button>
      </p>
    </div>
  )
}
