import { type ReactNode, useEffect, useState } from 'react'
import type { Look } from '../../embed/looks.ts'
import { EMBED_VIEWS, THEMES, viewsOf } from '../../embed/options.ts'
import { readEntry } from '../../scenario/entry.ts'
import { BUILDINGS } from '../../scenario/scenario.ts'
import { LISTS } from '../../tariffs/catalogue.ts'
import { Pick, Tick } from '../../ui/kit/controls.tsx'
import { useWords } from '../../ui/context/language/words.ts'
import { Section } from '../../ui/kit/Section.tsx'
import { useSettled } from '../../ui/kit/use-settled.ts'
import { useWorkspace } from '../../ui/context/workspace.ts'
import './builder.css'
import { Preview, Snippet, StartingFile, TextBox } from './parts.tsx'
import { type Embedding, frameSnippet, scriptSnippet } from './snippet.ts'

const base = new URL('.', location.href)
const CUSTOM_FILE = ''
/** What a colour picker shows until it is touched: the calculator's own light colours. */
const UNTOUCHED = { accent: '#0f5c8c', background: '#fafaf8' }
const RADII = ['0px', '', '16px']

/** Outlives the view, so that a look at another one loses no choice. */
let lastChosen: Embedding | undefined

/** Lets a web editor choose the options, see them live and copy the snippet. */
export default function Builder(): ReactNode {
  const { t, text, language } = useWords()
  const lists = [...useWorkspace().tariffs]
    .filter(([key]) => LISTS.has(key))
    .sort(([, a], [, b]) => text(a.name).localeCompare(text(b.name), language))
  const [embedding, setEmbedding] = useState<Embedding>(
    lastChosen ?? {
      attributes: { tariff: lists[0]?.[0] ?? CUSTOM_FILE },
      looks: { accent: '', background: '', font: '', radius: '' },
    },
  )
  useEffect(() => void (lastChosen = embedding), [embedding])
  const settled = useSettled(embedding, 250)
  const { attributes, looks } = embedding
  const set = (changes: Record<string, string>): void =>
    setEmbedding({ looks, attributes: { ...attributes, ...changes } })
  const attribute = (name: string): { value: string; onChange(value: string): void } => ({
    value: attributes[name] ?? '',
    onChange: (value) => set({ [name]: value }),
  })
  const choice = (name: string): { value: string; onPick(value: string): void } => ({
    value: attributes[name] ?? '',
    onPick: attribute(name).onChange,
  })
  const setLook = (look: Look) => (value: string) =>
    setEmbedding({ attributes, looks: { ...looks, [look]: value } })

  // A frame cannot see the language of the page around it.
  const framed = { looks, attributes: { ...attributes, lang: attributes.lang || language } }
  const isUsageFaulty = /^[?-]/.test(readEntry(attributes.usage ?? '', 'en'))
  const tariff = lists.find(([key]) => key === attributes.tariff)?.[1]
  const offered = tariff ? viewsOf(tariff) : EMBED_VIEWS
  const views = offered.filter((view) => !attributes.views || attributes.views.includes(view))
  function showView(view: string, shown: boolean): void {
    const next = offered.filter((each) => (each === view ? shown : views.includes(each)))
    if (next.length > 0) set({ views: next.length < offered.length ? next.join(' ') : '' })
  }

  return (
    <div className="layout builder">
      <div className="form">
        <p>{t('builder.intro')}</p>
        <Pick
          label={t('builder.tariff')}
          value={attributes.tariff ?? CUSTOM_FILE}
          options={[
            ...lists.map(([key, { name }]) => [key, text(name)] as const),
            [CUSTOM_FILE, t('builder.ownFile')],
          ]}
          onPick={(key) => set({ tariff: key, 'tariff-url': '', views: '' })}
        />
        {tariff && <StartingFile tariff={tariff} base={base} />}
        {!tariff && (
          <TextBox
            type="url"
            label={t('builder.url')}
            hint={t('builder.urlHint')}
            {...attribute('tariff-url')}
          />
        )}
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
          label={t('builder.indexed')}
          hint={t('builder.indexedHint')}
          checked={attributes.indexed === 'true'}
          onTick={(indexed) => set({ indexed: indexed ? 'true' : '' })}
        />
        <Pick
          label={t('builder.language')}
          options={[
            ['', t('builder.asPage')],
            ['fi', 'Suomi'],
            ['en', 'English'],
          ]}
          {...choice('lang')}
        />
        <Pick
          label={t('builder.building')}
          options={[
            ['', t('builder.usual')],
            ...BUILDINGS.map((each) => [each, t(`buildings.${each}`)] as const),
          ]}
          {...choice('building')}
        />
        <TextBox
          label={t('builder.usage')}
          hint={t('builder.usageHint')}
          error={isUsageFaulty ? `${t('builder.usage')}: ${t('problems.notANumber')}` : undefined}
          {...attribute('usage')}
        />
        <Pick
          label={t('builder.theme')}
          options={THEMES.map((each) => [
            each === 'light' ? '' : each,
            t(`builder.themes.${each}`),
          ])}
          {...choice('theme')}
        />
        {(['accent', 'background'] as const).map((look) => (
          <TextBox
            key={look}
            type="color"
            label={t(`builder.${look}`)}
            hint={t('builder.colourHint')}
            value={looks[look] || UNTOUCHED[look]}
            onChange={setLook(look)}
          />
        ))}
        <TextBox
          label={t('builder.font')}
          hint={t('builder.fontHint')}
          value={looks.font}
          onChange={setLook('font')}
        />
        <Pick
          label={t('builder.corners')}
          value={looks.radius}
          options={RADII.map((radius) => [radius, radius || '8px'])}
          radios="row"
          onPick={setLook('radius')}
        />
      </div>
      <div className="details">
        <Snippet
          label={t('builder.script')}
          hint={t('builder.scriptHint')}
          code={scriptSnippet(embedding, base)}
        />
        <Snippet
          label={t('builder.frame')}
          hint={t('builder.frameHint')}
          code={frameSnippet(framed, base, t('builder.frameTitle'))}
        />
        <Section title={t('builder.preview')}>
          {settled.attributes.tariff || settled.attributes['tariff-url'] ? (
            <Preview embedding={settled} base={base} />
          ) : (
            <p className="hint">{t('builder.needsUrl')}</p>
          )}
        </Section>
      </div>
    </div>
  )
}
