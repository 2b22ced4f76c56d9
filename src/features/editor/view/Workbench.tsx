import { type ReactNode, useMemo, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { type DraftSource, type ListForm, withUsageVat } from '../draft.ts'
import { draftedTariff } from '../from-draft.ts'
import { withValue } from '../../../common/tree.ts'
import { useWords } from '../../../ui/context/language/words.ts'
import { useWorkspace } from '../../../ui/context/workspace.ts'
import { TextButton } from '../../../ui/kit/controls.tsx'
import { Section } from '../../../ui/kit/Section.tsx'
import { Bills } from './Bills.tsx'
import { type Editing, EditingContext } from './fields/editing.ts'
import { ListFormFields } from './fields/ListFormFields.tsx'
import { UpdateFields } from './fields/UpdateFields.tsx'
import { NextSteps } from './NextSteps.tsx'
import { Publish } from './Publish.tsx'
import { Start } from './Start.tsx'
import { useDraft } from './use-draft.ts'
import { useOpener } from './use-opener.tsx'

/** From a printed price list to the code for a page: the prices, their bills, and the snippet. */
export function Workbench(): ReactNode {
  const { t } = useWords('editor')
  const { tariffs } = useWorkspace()
  const { draft, isSaved, change, undo } = useDraft()
  const { source } = draft
  const drafted = useMemo(() => draftedTariff(source), [source])
  const tariff = source.kind === 'builtIn' ? tariffs.get(source.key) : drafted.tariff
  const isOwn = source.kind === 'form' || source.kind === 'file'
  const [showsMissing, setShowsMissing] = useState(false)
  const [carried, setCarried] = useState<DraftSource>()
  const top = useRef<HTMLDivElement>(null)

  function start(next: DraftSource, goesOn = false): void {
    const attributes = goesOn ? draft.attributes : { ...draft.attributes, views: '', building: '' }
    const hasFields = source.kind === 'form' || (source.kind === 'file' && !!source.update)
    change({ ...draft, attributes, source: next }, goesOn ? hasFields : isOwn)
    setCarried(goesOn ? next : undefined)
    setShowsMissing(false)
    // The button that was pressed is gone.
    if (next.kind !== 'builtIn' && next.kind !== 'address') top.current?.focus()
  }
  function showFaults(): void {
    flushSync(() => setShowsMissing(true))
    top.current
      ?.querySelector<HTMLElement>('[aria-invalid=true], .faulty :is(input, select)')
      ?.focus()
  }
  const opener = useOpener(start)
  const key = source.kind === 'form' ? 'form' : 'update'
  const editing: Editing = {
    values:
      source.kind === 'form' ? source.form : source.kind === 'file' ? source.update : undefined,
    faults: drafted.faults,
    showsMissing,
    set(path, value, isUndoable) {
      const next =
        source.kind === 'form' && path === 'usage.vat'
          ? withUsageVat(source.form, value as ListForm['usage']['vat'])
          : withValue(editing.values, path.split('.'), value)
      change(withValue(draft, ['source', key], next), isUndoable)
    },
  }
  const inCents =
    source.kind === 'form'
      ? source.form.usage.unit === 'c/kWh'
      : source.kind === 'file' && !!source.update?.groups.energy?.isInOtherUnit

  return (
    <div className="details workbench" onDrop={opener.onDrop}>
      <Section
        title={t('editor:prices')}
        aside={
          isOwn && (
            <TextButton onClick={() => start({ kind: 'none' })}>{t('editor:startOver')}</TextButton>
          )
        }
      >
        <div className="layout" ref={top} tabIndex={-1}>
          <div className="form">
            <div role="alert">{opener.failure}</div>
            {!isOwn && <Start source={source} opener={opener} onStart={start} />}
            <EditingContext value={editing}>
              {source.kind === 'form' && <ListFormFields form={source.form} />}
              {source.kind === 'file' && source.update && drafted.base && (
                <UpdateFields tariff={drafted.base} update={source.update} />
              )}
            </EditingContext>
            {tariff && drafted.faults.size === 0 && (
              <NextSteps source={source} tariff={tariff} onStart={(next) => start(next, true)} />
            )}
          </div>
          {(isOwn || tariff) && (
            <Bills {...drafted} tariff={tariff} inCents={inCents} onShowFaults={showFaults} />
          )}
        </div>
      </Section>
      <Publish
        draft={draft}
        tariff={drafted.faults.size === 0 ? tariff : undefined}
        onChange={change}
      />
      <div className="dock" role="status">
        {!isSaved && <p className="notice">{t('editor:unsaved')}</p>}
        {undo && (
          <p className="notice">
            {t(carried === source ? 'editor:carried' : 'editor:replaced')}{' '}
            <TextButton onClick={undo}>{t('editor:undo')}</TextButton>
          </p>
        )}
      </div>
    </div>
  )
}
