import { type ReactNode, useId } from 'react'
import { type DraftSource, likelyStart, newForm } from '../draft.ts'
import { SERVICES } from '../../../home/home.ts'
import { LISTS } from '../../../tariffs/catalogue.ts'
import { useWords } from '../../../ui/context/language/words.ts'
import { useWorkspace } from '../../../ui/context/workspace.ts'
import { Pick } from '../../../ui/kit/controls.tsx'
import { Fold } from '../../../ui/kit/Fold.tsx'
import { describedBy, Frame } from '../../../ui/kit/Frame.tsx'
import { TextBox } from '../../../ui/kit/TextBox.tsx'
import { isAddress } from './snippet.ts'
import type { Opener } from './use-opener.tsx'

interface Props {
  source: DraftSource
  opener: Opener
  onStart(source: DraftSource): void
}

function Earlier({ source, opener, onStart }: Props): ReactNode {
  const { t } = useWords('editor')
  const id = useId()
  const url = source.kind === 'address' ? source.url : ''
  return (
    <Fold title={t('editor:earlier')} startOpen={url !== ''}>
      <Frame id={id} label={t('editor:file')} hint={t('editor:fileHint')}>
        <input
          id={id}
          type="file"
          aria-describedby={describedBy(id)}
          onChange={({ target }) => {
            if (target.files?.[0]) opener.open(target.files[0])
            target.value = ''
          }}
        />
      </Frame>
      <TextBox
        label={t('editor:code')}
        hint={t('editor:codeHint')}
        value=""
        onChange={opener.open}
      />
      <TextBox
        type="url"
        label={t('editor:address')}
        hint={t('editor:addressHint')}
        error={
          url && !isAddress(url) ? t('editor:fault.url', { label: t('editor:address') }) : undefined
        }
        value={url}
        onChange={(typed) => onStart({ kind: 'address', url: typed })}
      />
    </Fold>
  )
}

/** The ways in: a built-in list, a blank form, or something made earlier. */
export function Start(props: Props): ReactNode {
  const { source, onStart } = props
  const { t, text, language } = useWords('editor')
  const { tariffs, today } = useWorkspace()
  const lists = [...tariffs]
    .filter(([key]) => LISTS.has(key))
    .map(([key, { name }]) => [key, text(name)] as const)
    .sort((a, b) => a[1].localeCompare(b[1], language))
  return (
    <>
      {source.kind !== 'builtIn' && <p>{t('editor:intro')}</p>}
      <Pick
        label={t('editor:builtIn')}
        hint={t('editor:builtInHint')}
        value={source.kind === 'builtIn' ? source.key : ''}
        options={[['', t('editor:noneOfThese')], ...lists]}
        onPick={(key) => onStart(key ? { kind: 'builtIn', key } : { kind: 'none' })}
      />
      {source.kind !== 'builtIn' && (
        <>
          <fieldset className="field">
            <legend>{t('editor:blank')}</legend>
            <p className="buttons">
              {SERVICES.map((service) => (
                <button
                  key={service}
                  type="button"
                  onClick={() =>
                    onStart({ kind: 'form', form: newForm(service, likelyStart(today)) })
                  }
                >
                  {t(`editor:new.${service}`)}
                </button>
              ))}
            </p>
          </fieldset>
          <Earlier {...props} />
        </>
      )}
    </>
  )
}
