import { type ReactNode, useMemo } from 'react'
import type { Draft, DraftSource } from '../draft.ts'
import type { Tariff } from '../../../pricing/tariff/types.ts'
import { useWords } from '../../../ui/context/language/words.ts'
import { Fold } from '../../../ui/kit/Fold.tsx'
import { Section } from '../../../ui/kit/Section.tsx'
import { useSettled } from '../../../ui/kit/use-settled.ts'
import { CodeBox } from './CodeBox.tsx'
import { Options } from './Options.tsx'
import { Preview } from './Preview.tsx'
import { type Embedding, frameSnippet, isAddress, packTariff, scriptSnippet } from './snippet.ts'

/** The attribute that gives the element its prices, if there are any to give. */
function carrying(
  source: DraftSource,
  tariff: Tariff | undefined,
): Record<string, string> | undefined {
  if (source.kind === 'address')
    return isAddress(source.url) ? { 'tariff-url': source.url.trim() } : undefined
  return (
    tariff &&
    (source.kind === 'builtIn' ? { tariff: source.key } : { 'tariff-data': packTariff(tariff) })
  )
}

function LivePreview({ embedding }: { embedding: Embedding }): ReactNode {
  const { t } = useWords('editor')
  const settled = useSettled(embedding, 700)
  return (
    <Section title={t('editor:preview')}>
      <Preview embedding={settled} />
    </Section>
  )
}

interface Props {
  draft: Draft
  /** Unset until every field is in order. */
  tariff: Tariff | undefined
  onChange(draft: Draft): void
}

/** The code to copy, its options, and the calculator that it gives. */
export function Publish({ draft, tariff, onChange }: Props): ReactNode {
  const { t, language } = useWords('editor')
  const { source, attributes, looks } = draft
  const embedding = useMemo((): Embedding | undefined => {
    const prices = carrying(source, tariff)
    return prices && { attributes: { ...attributes, ...prices }, looks }
  }, [source, tariff, attributes, looks])
  // A frame cannot see the language of the page around it.
  const framed = embedding && {
    looks,
    attributes: { ...embedding.attributes, lang: attributes.lang || language },
  }
  return (
    <>
      <Section title={t('editor:publish')}>
        {embedding && framed ? (
          <div className="form publish">
            <CodeBox
              label={t('editor:script')}
              hint={t(
                'tariff-data' in embedding.attributes ? 'editor:carriedHint' : 'editor:scriptHint',
              )}
              code={scriptSnippet(embedding)}
            />
            <Fold title={t('editor:noScripts')}>
              {/* A frame would look for such an address on this site, not on the utility's. */}
              {embedding.attributes['tariff-url']?.startsWith('/') ? (
                <p className="hint">{t('editor:frameNeedsAddress')}</p>
              ) : (
                <CodeBox
                  label={t('editor:frame')}
                  hint={t('editor:frameHint')}
                  code={frameSnippet(framed, t('editor:frameTitle'))}
                />
              )}
            </Fold>
            <Fold title={t('editor:options')}>
              <Options draft={draft} tariff={tariff} onChange={onChange} />
            </Fold>
          </div>
        ) : (
          <p className="hint">{t('editor:noSnippet')}</p>
        )}
      </Section>
      {framed && <LivePreview embedding={embedding} />}
    </>
  )
}
