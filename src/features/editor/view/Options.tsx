import type { ReactNode } from 'react'
import type { Draft } from '../draft.ts'
import { withValue } from '../../../common/tree.ts'
import { EMBED_VIEWS, THEMES, viewsOf } from '../../../ui/embedding/options.ts'
import type { Tariff } from '../../../pricing/tariff/types.ts'
import { readEntry } from '../../../home/entry.ts'
import { BUILDINGS } from '../../../home/home.ts'
import { useWords } from '../../../ui/context/language/words.ts'
import { type Option, Pick, Tick } from '../../../ui/kit/controls.tsx'
import { TextBox } from '../../../ui/kit/TextBox.tsx'

/** What a colour picker shows until it is touched: the calculator's own light colours. */
const UNTOUCHED = { accent: '#0f5c8c', background: '#fafaf8' }
const RADII = ['0px', '', '16px']

interface Props {
  draft: Draft
  tariff: Tariff | undefined
  onChange(draft: Draft): void
}

/** The element's attributes and looks. */
export function Options({ draft, tariff, onChange }: Props): ReactNode {
  const { t } = useWords('editor')
  const { attributes, looks } = draft
  const setter = (group: 'attributes' | 'looks', name: string) => (value: string) =>
    onChange(withValue(draft, [group, name], value))
  const pick = (name: string, label: string, options: Option[]): ReactNode => (
    <Pick
      label={label}
      options={options}
      value={attributes[name] ?? ''}
      onPick={setter('attributes', name)}
    />
  )
  const offered = tariff ? viewsOf(tariff) : EMBED_VIEWS
  const views = offered.filter((view) => !attributes.views || attributes.views.includes(view))
  function showView(view: string, shown: boolean): void {
    const next = offered.filter((each) => (each === view ? shown : views.includes(each)))
    if (next.length > 0)
      setter('attributes', 'views')(next.length < offered.length ? next.join(' ') : '')
  }
  const isUsageFaulty = /^[?-]/.test(readEntry(attributes.usage ?? '', 'en'))

  return (
    <div className="price-fields">
      {pick('lang', t('editor:language'), [
        ['', t('editor:asPage')],
        ['fi', 'Suomi'],
        ['sv', 'Svenska'],
        ['en', 'English'],
      ])}
      {pick(
        'theme',
        t('editor:theme'),
        THEMES.map((each) => [each === 'light' ? '' : each, t(`editor:themes.${each}`)]),
      )}
      {(['accent', 'background'] as const).map((look) => (
        <TextBox
          key={look}
          type="color"
          label={t(`editor:${look}`)}
          hint={t('editor:colourHint')}
          value={looks[look] || UNTOUCHED[look]}
          onChange={setter('looks', look)}
        />
      ))}
      <TextBox
        label={t('editor:font')}
        hint={t('editor:fontHint')}
        value={looks.font ?? ''}
        onChange={setter('looks', 'font')}
      />
      <Pick
        label={t('editor:corners')}
        value={looks.radius ?? ''}
        options={RADII.map((radius) => [radius, radius || '8px'])}
        radios="row"
        onPick={setter('looks', 'radius')}
      />
      {pick('building', t('editor:building'), [
        ['', t('editor:usual')],
        ...(tariff?.buildings ?? BUILDINGS).map((each): Option => [each, t(`buildings.${each}`)]),
      ])}
      <TextBox
        label={t('editor:usage')}
        hint={t('editor:usageHint')}
        error={isUsageFaulty ? `${t('editor:usage')}: ${t('problems.notANumber')}` : undefined}
        value={attributes.usage ?? ''}
        onChange={setter('attributes', 'usage')}
      />
      {offered.length > 1 && (
        <fieldset className="field">
          <legend>{t('page.views')}</legend>
          {offered.map((view) => (
            <Tick
              key={view}
              label={t(`embed.views.${view}`)}
              checked={views.includes(view)}
              onTick={(shown) => showView(view, shown)}
            />
          ))}
        </fieldset>
      )}
      <Tick
        label={t('editor:indexed')}
        hint={t('editor:indexedHint')}
        checked={attributes.indexed === 'true'}
        onTick={(indexed) => setter('attributes', 'indexed')(indexed ? 'true' : '')}
      />
    </div>
  )
}
