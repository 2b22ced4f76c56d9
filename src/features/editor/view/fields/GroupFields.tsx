import type { ReactNode } from 'react'
import type { Update } from '../../draft.ts'
import { riseOf, typedRise, typingOf, vatOf } from '../../update/figures.ts'
import type { PriceGroup } from '../../update/groups.ts'
import { monthsBetween } from '../../../../common/month.ts'
import { vatText } from '../../../../ui/context/language/messages.ts'
import { seasonName } from '../../../../ui/context/language/quote-name.ts'
import { useWords, type Words } from '../../../../ui/context/language/words.ts'
import { Select, TextButton, Tick } from '../../../../ui/kit/controls.tsx'
import { Cells } from './Cells.tsx'
import { DraftNumber } from './controls.tsx'
import { useEditing } from './editing.ts'

function rowText(
  { name, months = [], isForecast }: PriceGroup['rows'][number],
  words: Words<'editor'>,
): string {
  const text = name ? words.text(name) : seasonName(months, words)
  return isForecast ? `${text} (${words.t('status.forecast')})` : text
}

/** One price or one table, with the ways in which the new list may print it. */
export function GroupFields({ group, update }: { group: PriceGroup; update: Update }): ReactNode {
  const words = useWords('editor')
  const { t, text, number, unit, month } = words
  const { set } = useEditing()
  const { name, columns, rows, listing, isPublication } = group
  const path = `groups.${name}`
  const { cells = {}, isInOtherUnit, isConfirmed = false } = update.groups[name] ?? {}
  const typings = columns.map((column) => typingOf(group, column.unit, update))
  const money = columns.findIndex((column) => column.unit !== 'factor')
  const vat = vatOf(group, update)
  // Two fees may go by the same bands, and are then told apart by what their columns share.
  const [fee, otherFee] = new Set(columns.map(({ label }) => text(label).split(', ')[0]))
  const title = columns.length > 1 && !otherFee ? `${fee}: ${text(group.title)}` : text(group.title)
  const oldUnit = columns[money]?.unit ?? ''
  const otherUnit = typings[money]?.otherUnit
  const isSingle = rows.length === 1 && columns.length === 1
  const filled = rows.flatMap(({ old }, row) =>
    old.flatMap((price, column) => (price ? !!cells[`${row}-${column}`] : [])),
  )
  const isHalfStale =
    new Set(filled).size > 1 &&
    !riseOf(update) &&
    !isPublication &&
    monthsBetween(listing.last, update.from) > 1
  const standIn = (row: number, column: number): string | undefined =>
    isPublication && !riseOf(update)
      ? undefined
      : typings[column]?.standIn(rows[row]?.old[column] ?? '0')
  const typeIn =
    (row: number, column: number) =>
    (entry: string): void => {
      const rise = typedRise(entry)
      const old = rows[row]?.old[column] ?? '0'
      const typing = rise && typingOf(group, columns[column]?.unit ?? '', { ...update, rise })
      set(
        `${path}.cells.${row}-${column}`,
        typing && typing.unit !== 'factor' ? typing.standIn(old) : entry,
      )
    }
  const was = [
    isSingle && number(rows[0]?.old[0] ?? '0'),
    isSingle && unit(oldUnit),
    money >= 0 && vatText(listing.list.includesVat, words),
  ]
  const hint = t(isSingle ? 'editor:was' : 'editor:were', {
    month: month(listing.list.from),
    old: was.filter(Boolean).join(' '),
  })

  const terms = money >= 0 && (
    <p className="hint buttons">
      {update.vat === 'each' ? (
        <Select
          aria-label={`${title}: ${t('editor:vat.label')}`}
          value={vat === '0' ? 'excluded' : 'included'}
          options={(['excluded', 'included'] as const).map((each) => [
            each,
            t(`editor:vat.${each}`),
          ])}
          onPick={(each) => set(`${path}.vat`, each)}
        />
      ) : (
        vat !== listing.list.includesVat && (
          <span>{t('editor:typedAs', { vat: vatText(vat, words) })}</span>
        )
      )}
      {otherUnit && (
        <TextButton onClick={() => set(`${path}.isInOtherUnit`, !isInOtherUnit)}>
          {t('editor:typeIn', { unit: unit(isInOtherUnit ? oldUnit : otherUnit) })}
          <span className="unseen">: {title}</span>
        </TextButton>
      )}
    </p>
  )
  if (isSingle) {
    return (
      <DraftNumber
        path={`${path}.cells.0-0`}
        label={title}
        hint={hint}
        unit={typings[0]?.unit.replace('factor', '')}
        standIn={standIn(0, 0)}
        onChange={typeIn(0, 0)}
      >
        {terms}
      </DraftNumber>
    )
  }
  return (
    <div>
      <Cells
        title={title}
        hint={[hint, isPublication && t('editor:allTwelve'), t('editor:pasteHint')]
          .filter(Boolean)
          .join(' ')}
        withVat={vat !== '0'}
        columns={columns.map(({ label }, at) => ({
          label: columns.length > 1 ? text(label) : '',
          unit: typings[at]?.unit,
        }))}
        rows={rows.map((row) =>
          rows.length === 1
            ? t('editor:allSizes')
            : rowText({ ...row, isForecast: row.isForecast && !isConfirmed }, words),
        )}
        cell={(row, column, label) => {
          const old = rows[row]?.old[column]
          if (!old) return null
          const field = {
            path: `${path}.cells.${row}-${column}`,
            unit: typings[column]?.unit,
            standIn: standIn(row, column),
            onChange: typeIn(row, column),
          }
          return (
            <DraftNumber
              {...field}
              label={label}
              beside={<small>{number(typings[column]?.fromFile(old) ?? old)}</small>}
            />
          )
        }}
        onPaste={(pasted, row, column) => {
          const entries = pasted.flatMap((line, down) =>
            line.flatMap((entry, across) =>
              rows[row + down] ? [[`${row + down}-${column + across}`, entry]] : [],
            ),
          )
          set(
            `${path}.cells`,
            { ...cells, ...Object.fromEntries(entries) },
            Object.values(cells).some(Boolean),
          )
        }}
      />
      {isHalfStale && (
        <p className="warning">{t('editor:halfStale', { month: month(listing.list.from) })}</p>
      )}
      {rows.some(({ isForecast }) => isForecast) && (
        <Tick
          label={t('editor:allConfirmed')}
          checked={isConfirmed}
          onTick={(is) => set(`${path}.isConfirmed`, is)}
        />
      )}
      {terms}
    </div>
  )
}
