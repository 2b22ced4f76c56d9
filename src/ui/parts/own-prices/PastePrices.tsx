import { type ReactNode, useId, useState } from 'react'
import { addMonths, calendarMonth, type Month, monthsBetween } from '../../../common/month.ts'
import type { Chosen } from '../../../scenario/choose-tariff.ts'
import { readPastedPrices } from '../../../scenario/pasted-prices.ts'
import { publicationsOf, type Published } from '../../../scenario/publication.ts'
import type { Publication } from '../../../scenario/scenario.ts'
import { pasteSlip } from '../../../scenario/price-slips.ts'
import { Pick, Tick, TextButton } from '../../kit/controls.tsx'
import { describedBy, Frame } from '../../kit/Frame.tsx'
import { useWords } from '../../context/language/words.ts'
import { Fold } from '../../kit/Fold.tsx'
import { useEdit, useEntered } from '../../context/scenario-form.tsx'
import { useWorkspace } from '../../context/workspace.ts'

/** The starts of publications since the newest that the tariff has, as far as any is announced. */
function startsSince({ list, confirmed }: Published, today: Month): Month[] {
  const count = Math.floor(Math.max(0, monthsBetween(list.from, today) + 1) / confirmed.length)
  return Array.from({ length: count + 1 }, (_, index) =>
    addMonths(list.from, (count - index) * confirmed.length),
  )
}

function PasteForm({
  newest,
  onUse,
}: {
  newest: Published
  onUse(p: Publication): void
}): ReactNode {
  const { t, month, number, monthName } = useWords()
  const { today } = useWorkspace()
  const id = useId()
  const [pasted, setPasted] = useState('')
  const [picked, setPicked] = useState<Month>()
  const [withVat, setWithVat] = useState(true)
  const { prices, firstMonth } = readPastedPrices(pasted, withVat)
  const starts = startsSince(newest, today)
  const named = starts.find((start) => calendarMonth(start) === firstMonth)
  const from = picked ?? named ?? starts.find((start) => start <= today) ?? newest.list.from

  const slip = pasteSlip({ from, prices }, newest)
  let error: string | undefined
  if (pasted.trim() && prices.length !== 12) error = t('paste.count', { found: prices.length })
  else if (firstMonth && firstMonth !== calendarMonth(from)) {
    error = t('paste.otherStart', { named: monthName(firstMonth), start: month(from) })
  }
  return (
    <>
      <Frame id={id} label={t('paste.label')} hint={t('paste.hint')} error={error}>
        <textarea
          id={id}
          rows={3}
          maxLength={5000}
          value={pasted}
          aria-invalid={error !== undefined}
          aria-describedby={describedBy(id)}
          onChange={({ target }) => setPasted(target.value)}
        />
      </Frame>
      <Pick
        label={t('paste.from')}
        value={from}
        options={starts.map((start) => [start, month(start)])}
        onPick={setPicked}
      />
      <Tick label={t('paste.withVat')} checked={withVat} onTick={setWithVat} />
      {prices.length === 12 && !error && (
        <>
          <dl className="pasted">
            {prices.map((price, index) => (
              <div key={index}>
                <dt>{month(addMonths(from, index))}</dt>
                <dd>{number(price)}</dd>
              </div>
            ))}
          </dl>
          {slip && <p className="doubt">{t(`paste.slips.${slip}`)}</p>}
          <button
            type="button"
            className="primary"
            onClick={() => onUse({ from, withVat, prices })}
          >
            {t('paste.use')}
          </button>
        </>
      )}
    </>
  )
}

/** Takes a whole publication of twelve prices in one go. */
export function PastePrices({ chosen }: { chosen: Chosen }): ReactNode {
  const { t, month } = useWords()
  const edit = useEdit()
  const path = `tariffs.${chosen.key}.publication` as const
  const inUse = useEntered(({ tariffs }) => tariffs[chosen.key]?.publication)
  const drop = (): void => edit({ type: 'pricesDropped', paths: [path] })

  function take(value: Publication): void {
    // So that the prices pasted before can be had back.
    if (inUse) drop()
    edit({ type: 'typed', path, value })
  }

  const newest = publicationsOf(chosen.tariff).find(({ list }) => !list.own)
  if (!newest) return null
  return (
    <>
      <Fold title={t('paste.open')}>
        <PasteForm newest={newest} onUse={take} />
      </Fold>
      <p className="guess" aria-live="polite">
        {inUse && (
          <>
            <span className="tag own">{t('status.own')}</span>{' '}
            {t('paste.inUse', { from: month(inUse.from) })}{' '}
            <TextButton onClick={drop}>{t('paste.undo')}</TextButton>
          </>
        )}
      </p>
    </>
  )
}
