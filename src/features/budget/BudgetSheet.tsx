import type { ReactNode } from 'react'
import { useWords } from '../../ui/context/language/words.ts'
import { ScrollTable } from '../../ui/parts/charts/DataTable.tsx'
import type { BoardSheet, SheetTable } from './sheet.ts'

function Figures({ table, title }: { table: SheetTable; title?: string }): ReactNode {
  const { euros } = useWords('budget')
  return (
    <ScrollTable title={title ?? table.head[0] ?? ''} head={table.head}>
      <tbody>
        {table.rows.map(({ name, amounts, weight }, row) => (
          <tr key={row} className={weight && `${weight}-row`}>
            <th scope="row">{name}</th>
            {amounts.map((amount, column) => (
              <td key={column}>{amount && euros(amount, column === table.signed)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </ScrollTable>
  )
}

/** The page for the board. It is all that is printed of this view. */
export function BudgetSheet({ sheet }: { sheet: BoardSheet }): ReactNode {
  const { t } = useWords('budget')
  return (
    <article className="sheet">
      <div>
        <h2>{sheet.title}</h2>
        <p className="hint">{sheet.subtitle}</p>
      </div>
      <Figures table={sheet.lines} title={sheet.title} />
      {sheet.notes.map((note) => (
        <p key={note} className="hint">
          {note}
        </p>
      ))}
      <div className="sheet-columns">
        <div>
          <Figures table={sheet.reserve} />
          {sheet.weather && <Figures table={sheet.weather} />}
        </div>
        <Figures table={sheet.months} title={t('charts.byMonth')} />
      </div>
      <div>
        <h3>{t('budget:restsOn')}</h3>
        <ul className="bullets">
          {sheet.grounds.map((each) => (
            <li key={each}>{each}</li>
          ))}
        </ul>
      </div>
    </article>
  )
}
