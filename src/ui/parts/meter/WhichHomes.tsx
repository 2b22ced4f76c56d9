import { type ReactNode, useState } from 'react'
import { type Home, MAX_NAME, newHome } from '../../../home/home.ts'
import { isTooLarge, upToToday } from '../../../home/usage/metered.ts'
import type { MeterQuestion } from '../../../meter/types.ts'
import { edited } from '../../../storage/edits.ts'
import { shownHomes } from '../../../storage/state.ts'
import { newHomeId, useFacts } from '../../context/home.tsx'
import { homeName } from '../../context/language/record-texts.ts'
import { useWords } from '../../context/language/words.ts'
import { type ReaderOptions, readOnce } from '../../context/reader-protocol.ts'
import { useCurrent, useWorkspace } from '../../context/workspace.ts'
import { type Option, Pick } from '../../kit/controls.tsx'
import { Fold } from '../../kit/Fold.tsx'
import { fileEdit } from './file-records.ts'

interface Props {
  source: File | string
  options: ReaderOptions
  question: MeterQuestion
  onDone(): void
}

/** No home's id has a space. */
const NEW = 'new home'
const NONE = 'no home'

/** Meters that could be added up may as well be different buildings. */
function buildingsIn({ option, choices }: MeterQuestion): { value: unknown; name: string }[] {
  const isSum = (value: unknown): boolean => value === null || Array.isArray(value)
  const mayBeBuildings =
    option === 'series' || (option === 'valueColumn' && choices.some(({ value }) => isSum(value)))
  return choices
    .filter(({ value }) => mayBeBuildings && !isSum(value))
    .map(({ value, label }) => ({ value, name: label || String(value) }))
}

/** Asks which home each of a file's buildings is, and brings them all in at once. */
export function WhichHomes({ source, options, question, onDone }: Props): ReactNode {
  const words = useWords('meter')
  const { t, list } = words
  const { store, startReader, today, go } = useWorkspace()
  const facts = useFacts()
  const homes = useCurrent((state) => shownHomes(state).homes)
  const buildings = buildingsIn(question)
  const [picks, setPicks] = useState(() =>
    buildings.map(({ name }) => homes.find((home) => home.name === name)?.id ?? NEW),
  )
  const [isBusy, setBusy] = useState(false)
  const [unread, setUnread] = useState<string[]>([])
  if (buildings.length < 2) return null
  const isTwice = (pick: string, index: number): boolean =>
    pick !== NEW && pick !== NONE && picks.indexOf(pick) !== index

  async function bringIn(): Promise<void> {
    setBusy(true)
    const changed: Home[] = []
    const failed: string[] = []
    for (const [index, { value, name }] of buildings.entries()) {
      if (picks[index] === NONE) continue
      const read = await readOnce(startReader, source, { ...options, [question.option]: value })
      if (!read || isTooLarge(read.data)) failed.push(name)
      else {
        const fresh = { ...newHome(newHomeId(), today), name: name.slice(0, MAX_NAME), facts }
        const home = homes.find(({ id }) => id === picks[index]) ?? fresh
        const from = typeof source === 'string' ? 'pasted' : 'file'
        const edits = [read.data, question.option === 'series' && read.other]
          .filter((data) => !!data)
          .map((data) => fileEdit(home, upToToday(data, today), from, today))
        changed.push(edits.reduce(edited, home))
      }
    }
    setBusy(false)
    setUnread(failed)
    if (failed.length > 0) return
    store.send({ type: 'buildingsImported', homes: changed })
    onDone()
    go('compare')
  }

  const choices: Option[] = [
    [NEW, t('meter:homes.new')],
    ...homes.map((home): Option => [home.id, homeName(home, homes, words)]),
    [NONE, t('meter:homes.none')],
  ]
  return (
    <Fold title={t('meter:homes.title')} startOpen={question.option === 'series'}>
      {buildings.map(({ name }, index) => (
        <Pick
          key={index}
          label={t('meter:homes.which', { name })}
          value={picks[index] ?? NEW}
          options={choices}
          error={isTwice(picks[index] ?? NEW, index) && t('meter:homes.twice')}
          onPick={(pick) => setPicks(picks.with(index, pick))}
        />
      ))}
      <p className="hint">{t('meter:homes.hint')}</p>
      <p className="error" role="alert">
        {unread.length > 0 && t('meter:homes.unread', { names: list(unread) })}
      </p>
      <button type="button" disabled={isBusy || picks.some(isTwice)} onClick={() => void bringIn()}>
        {t('meter:homes.apply')}
      </button>
    </Fold>
  )
}
