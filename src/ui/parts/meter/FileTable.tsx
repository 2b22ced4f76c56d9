import { Fragment, type ReactNode, useId } from 'react'
import { useWords } from '../../context/language/words.ts'
import type { Excerpt, ExcerptRow, ReaderOptions } from '../../context/reader-protocol.ts'
import { type Option, Select } from '../../kit/controls.tsx'
import { ScrollTable } from '../charts/DataTable.tsx'
import { columnLetter, type Role, roleOf, ROLES, withRole } from './roles.ts'

/** Rows with these marks count all the same. */
const COUNTED: ExcerptRow['mark'][] = [undefined, 'meterChange', 'unusualValues', 'estimatedValues']

interface Props {
  excerpt: Excerpt
  /** The guesses, with the user's changes over them. */
  inForce: ReaderOptions
  onChange(options: ReaderOptions): void
}

/** The file's first and last rows. Over each column stands what it is read as. */
export function FileTable({ excerpt: { rows, turned }, inForce, onChange }: Props): ReactNode {
  const { t } = useWords('meter')
  const id = useId()
  const width = Math.max(...rows.map(({ cells }) => cells.length))
  const columns = Array.from({ length: width }, (_, index) => ({
    index,
    role: roleOf(index, inForce),
  })).filter(({ index }) => rows.some(({ cells }) => cells[index]))
  const roles: Option[] = [
    ['', t('meter:role.none')],
    ...ROLES.map((role): Option => [
      role,
      t(`meter:role.${role === 'valueColumn' && inForce.kind === 'readings' ? 'readings' : role}`),
    ]),
  ]
  const head = columns.map(({ index, role }) => (
    <div key={index} className={role}>
      <label htmlFor={id + index}>
        {turned
          ? t('meter:row', { number: index + 1 })
          : t('meter:column', { letter: columnLetter(index) })}
      </label>
      <Select
        id={id + index}
        value={role ?? ''}
        options={roles}
        onPick={(picked) => onChange(withRole(index, (picked as Role) || undefined, inForce))}
      />
    </div>
  ))
  const corner = <span className="unseen">{t(turned ? 'meter:columns' : 'meter:rowNumber')}</span>
  return (
    <div className="file-table">
      <p className="hint">
        {t('meter:tableHint')} {turned && t('meter:turned')}
      </p>
      <ScrollTable title={t('meter:table')} head={[corner, ...head]}>
        <tbody>
          {rows.map(({ number, cells, mark }, at) => (
            <Fragment key={number}>
              {number > (rows[at - 1]?.number ?? number) + 2 && (
                <tr aria-hidden className="skipped">
                  <td colSpan={columns.length + 1}>⋮</td>
                </tr>
              )}
              <tr className={mark === 'header' ? mark : COUNTED.includes(mark) ? 'read' : 'unread'}>
                <th scope="row">
                  {turned ? columnLetter(number - 1) : number}{' '}
                  {mark && <span className="tag">{t(`meter:mark.${mark}`)}</span>}
                </th>
                {mark === 'above' ? (
                  <td colSpan={columns.length}>{cells.filter(Boolean).join(' · ')}</td>
                ) : (
                  columns.map(({ index, role }) => (
                    <td key={index} className={role}>
                      {cells[index]}
                    </td>
                  ))
                )}
              </tr>
            </Fragment>
          ))}
        </tbody>
      </ScrollTable>
    </div>
  )
}
