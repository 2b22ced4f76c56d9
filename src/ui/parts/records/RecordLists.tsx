import { type ReactNode, useState } from 'react'
import type { HomeRecord } from '../../../home/home.ts'
import { hasFigures, identityOf, isAt } from '../../../home/records.ts'
import type { Service } from '../../../pricing/tariff/types.ts'
import { isTypical } from '../../../tariffs/catalogue.ts'
import { useEdit, useHome } from '../../context/home.tsx'
import { vatText } from '../../context/language/messages.ts'
import { figuresText, recordFigures, recordName } from '../../context/language/record-texts.ts'
import { useWords } from '../../context/language/words.ts'
import { useTariffs } from '../../context/tariffs.tsx'
import { useWorkspace } from '../../context/workspace.ts'
import { TextButton } from '../../kit/controls.tsx'
import { ViewLink } from '../form/ViewLink.tsx'
import { RecordForm } from './RecordForm.tsx'

interface RowProps {
  service: Service
  record: HomeRecord
}

/** A longer list of figures is left to the record's own form. */
const MOST_SHOWN = 6

function RecordRow({ service, record }: RowProps): ReactNode {
  const words = useWords('records')
  const { t, text } = words
  const { tariffs, offered } = useWorkspace()
  const edit = useEdit()
  const [isOpen, setOpen] = useState(false)
  const key = record.type === 'prices' ? record.tariff : ''
  useTariffs(offered.filter((each) => each === key))
  const tariff = tariffs.get(key)
  const name = recordName(service, record, words)
  const figures = recordFigures(service, record, tariff, words)
  const remarks = [
    t(`records:sources.${record.source}`),
    record.type === 'year' && words.month(record.entered),
    tariff && !isTypical(key) && text(tariff.name),
    'includesVat' in record && vatText(record.includesVat, words),
    'isLeftOut' in record && record.isLeftOut && t('records:leftOut'),
  ]
  const named = <span className="unseen">: {name}</span>
  return (
    <li>
      <p>
        <b>{name}</b>
      </p>
      {record.type !== 'year' && figures[0] && figures.length <= MOST_SHOWN && (
        <p>{figuresText(figures, words)}</p>
      )}
      <p className="hint">{remarks.filter(Boolean).join(', ')}</p>
      <p className="buttons">
        {record.type !== 'noLeak' && (
          <TextButton aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {t(isOpen ? 'form.close' : 'records:change')}
            {named}
          </TextButton>
        )}
        <TextButton
          onClick={() => edit({ type: 'recordsRemoved', records: { [service]: [record] } })}
        >
          {t('form.remove')}
          {named}
        </TextButton>
      </p>
      {isOpen && (
        <RecordForm
          key={JSON.stringify(record)}
          record={record}
          figures={figures}
          onSave={(changed) => {
            setOpen(false)
            edit({
              type: 'recordsAdded',
              reason: 'recordChanged',
              service,
              records: [changed],
              replaced: [record],
            })
          }}
        />
      )}
    </li>
  )
}

export default function RecordLists({ services }: { services: readonly Service[] }): ReactNode {
  const { t } = useWords('records')
  const { site } = useWorkspace()
  const home = useHome()
  return (
    <>
      {(['usage', 'prices'] as const).map((list) => {
        const rows = services.flatMap((service) =>
          [...home[service][list]]
            .filter((record) => isAt(home.facts)(record) && hasFigures(record))
            .map((record) => (
              <RecordRow
                key={`${service} ${identityOf(record)}`}
                service={service}
                record={record}
              />
            )),
        )
        return (
          rows.length > 0 && (
            <section key={list}>
              <h3>{t(`records:${list}.title`)}</h3>
              <p className="hint">{t(`records:${list}.rule`)}</p>
              <ul className="record-list">{rows}</ul>
            </section>
          )
        )
      })}
      {site && (
        <p className="hint">
          {t('saved.safari')} <ViewLink view="compare">{t('records:backUp')}</ViewLink>
        </p>
      )}
    </>
  )
}
