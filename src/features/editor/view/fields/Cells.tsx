import { type ClipboardEvent, type CSSProperties, type ReactNode, useState } from 'react'
import { useWords } from '../../../../ui/context/language/words.ts'
import { blanks } from '../../draft.ts'
import { type PasteSetting, readPasted } from '../../paste.ts'
import { DraftNumber, DraftText } from './controls.tsx'
import { useEditing } from './editing.ts'

export interface CellColumn {
  label: string
  /** Unset for a column of sizes or bands. */
  unit?: string
}

interface Props extends Pick<PasteSetting, 'withVat'> {
  title: string
  hint?: string
  columns: CellColumn[]
  /** For each row, what to call it. With `grows`, the rows are only numbered. */
  rows: string[]
  grows?: boolean
  /** Null for a cell that does not apply. */
  cell(row: number, column: number, label: string): ReactNode
  onPaste(cells: string[][], row: number, column: number): void
}

/** Fields in rows and columns. A table pasted into one fills those to its right and below. */
export function Cells({
  title,
  hint,
  columns,
  rows,
  grows,
  withVat,
  cell,
  onPaste,
}: Props): ReactNode {
  const { t, language, unit } = useWords('editor')
  const [outcome, setOutcome] = useState<'leftOver' | 'noFigures'>()
  function paste(event: ClipboardEvent, row: number, column: number): void {
    const text = event.clipboardData.getData('text')
    if (!/[\t\n\r;]/.test(text.trim())) return
    event.preventDefault()
    event.stopPropagation()
    const room = columns.slice(column)
    const units = room.flatMap((each) => each.unit ?? [])
    const read = readPasted(text, {
      language,
      withVat,
      units,
      startsWithText: room.length > units.length,
    })
    // Twelve months are often printed side by side.
    const cells =
      columns.length === 1 && read.length === 1 ? read.flat().map((each) => [each]) : read
    const isTooWide = cells.some((each) => each.slice(room.length).some(Boolean))
    setOutcome(
      cells.length === 0
        ? 'noFigures'
        : isTooWide || (!grows && row + cells.length > rows.length)
          ? 'leftOver'
          : undefined,
    )
    if (cells.length > 0)
      onPaste(
        cells.map((each) => each.slice(0, room.length)),
        row,
        column,
      )
  }
  const style = { '--columns': columns.length } as CSSProperties
  return (
    <fieldset
      className={`field cells ${grows ? '' : 'named'} ${columns.length === 1 ? 'single' : ''}`}
      style={style}
    >
      <legend>{title}</legend>
      {hint && <p className="hint">{hint}</p>}
      <div className="cell-row cell-head" aria-hidden>
        {!grows && <span />}
        {columns.map((each, at) => (
          <span key={at}>
            {[each.label, each.unit && unit(each.unit)].filter(Boolean).join(', ')}
          </span>
        ))}
      </div>
      {rows.map((name, row) => (
        <div key={row} className="cell-row">
          {!grows && <span aria-hidden>{name}</span>}
          {columns.map(({ label }, column) => (
            <div
              key={column}
              className="cell"
              onPasteCapture={(event) => paste(event, row, column)}
            >
              {cell(row, column, `${label || title}, ${name}`) ?? <span />}
            </div>
          ))}
        </div>
      ))}
      <div role="status">{outcome && <p className="warning">{t(`editor:${outcome}`)}</p>}</div>
    </fieldset>
  )
}

const MOST_ROWS = 60

interface GridProps extends Pick<Props, 'title' | 'hint' | 'withVat'> {
  path: string
  grid: string[][]
  /** `at` is the column's place in a row of the grid. */
  columns: (CellColumn & { at: number })[]
}

/** A table whose first column is typed too. It always ends in an empty row, and empty rows do not count. */
export function GrowingCells({ path, grid, columns, ...props }: GridProps): ReactNode {
  const { t } = useWords('editor')
  const { set } = useEditing()
  function write(cells: string[][], row: number, column: number, isUndoable?: boolean): void {
    const length = Math.min(Math.max(grid.length, row + cells.length), MOST_ROWS)
    const next = Array.from({ length }, (_, at) => [...(grid[at] ?? blanks(grid[0]?.length ?? 0))])
    cells.forEach((line, down) =>
      line.forEach((value, across) =>
        next[row + down]?.splice(columns[column + across]?.at ?? 0, 1, value),
      ),
    )
    set(path, next, isUndoable)
  }
  const count = Math.min(grid.length + Number(grid.at(-1)?.some(Boolean)), MOST_ROWS)
  return (
    <Cells
      {...props}
      grows
      columns={columns}
      rows={blanks(count).map((_, at) => t('editor:row', { number: at + 1 }))}
      onPaste={(cells, row, column) => write(cells, row, column, grid.flat().some(Boolean))}
      cell={(row, column, label) => {
        const { at, unit } = columns[column] ?? {}
        const shared = {
          label,
          path: `${path}.${row}.${at}`,
          onChange: (value: string) => write([[value]], row, column),
        }
        return unit === undefined ? (
          <DraftText {...shared} />
        ) : (
          <DraftNumber {...shared} unit={unit} beside={false} />
        )
      }}
    />
  )
}
