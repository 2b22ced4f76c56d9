import { type ChangeEvent, type ReactNode, useId, useState } from 'react'
import { isSame } from '../../common/tree.ts'
import { Section } from '../../ui/kit/Section.tsx'
import { MAX_HOMES } from '../../storage/home-list.ts'
import type { Opened } from '../../storage/read-homes.ts'
import { MAX_SAVED, readSaved, writeSaved } from '../../storage/saved.ts'
import type { Damage } from '../../storage/state.ts'
import { useWords } from '../../ui/context/language/words.ts'
import { presentDay } from '../../ui/context/today.ts'
import { useWorkspace } from '../../ui/context/workspace.ts'
import { download } from '../../ui/kit/download.ts'
import { describedBy, Frame } from '../../ui/kit/Frame.tsx'

/** All saved homes as one file, and the way back from it. */
export function Backup(): ReactNode {
  const { t } = useWords('compare')
  const { store, today } = useWorkspace()
  const id = useId()
  const [outcome, setOutcome] = useState<Damage | 'nothingNew'>()

  function save(): void {
    const text = writeSaved(store.current().saved)
    if (text) download(`taksa-${presentDay()}.json`, 'application/json', text)
    else setOutcome('tooLarge')
  }

  async function restore({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const file = target.files?.[0]
    if (!file) return
    // A character takes three bytes at most.
    const text = file.size > 3 * MAX_SAVED ? undefined : await file.text().catch(() => '')
    target.value = ''
    const { content, damage } =
      text === undefined ? ({ damage: 'tooLarge' } as Opened) : readSaved(text, today)
    const before = store.current().saved
    if (content) store.send({ type: 'homesRestored', list: content })
    const { saved, isOverLimit } = store.current()
    setOutcome(
      damage ?? (isSame(saved.homes, before.homes) && !isOverLimit ? 'nothingNew' : undefined),
    )
  }

  return (
    <div className="actions">
      <Section title={t('compare:backup.title')}>
        <p className="hint">
          {t('saved.safari')} {t('compare:backup.limit', { most: MAX_HOMES })}
        </p>
        <p>
          <button type="button" onClick={save}>
            {t('compare:backup.download')}
          </button>
        </p>
        <Frame
          id={id}
          label={t('compare:backup.restore')}
          hint={t('compare:backup.restoreHint')}
          after={
            <p role="status" className={outcome && 'warning'}>
              {outcome && t(`compare:backup.${outcome}`)}
            </p>
          }
        >
          <input
            id={id}
            type="file"
            accept=".json,application/json"
            aria-describedby={describedBy(id)}
            onChange={(event) => void restore(event)}
          />
        </Frame>
      </Section>
    </div>
  )
}
