import { createRoot } from 'react-dom/client'
import { I18nextProvider } from 'react-i18next'
import { remember } from '../../common/remember.ts'
import { setChunkFetcher } from '../../ui/context/import-chunk.ts'
import { loadTexts, pickLanguage } from '../../ui/context/language/i18n.ts'
import type { Attributes, Mount } from '../../ui/embedding/contract.ts'
import css from './embedded.css?inline'
import { Embedded } from './Embedded.tsx'
import { fetchChunk } from './fetch-chunk.ts'
import { Memory } from './memory.ts'
import { resultReporter } from './result-event.ts'
import { readerInFrame } from './start-reader.ts'

const sheet = new CSSStyleSheet()
sheet.replaceSync(css)

/** Outlives the drawing, which ends whenever the host takes the element out of its page. */
const memories = new WeakMap<HTMLElement, Memory>()

export const mount: Mount = ({ element, root, base, parts, onFailure }) => {
  setChunkFetcher((name) => fetchChunk(parts?.[name] ?? [], base))
  const memory = remember(memories, element, () => new Memory())
  const container = document.createElement('div')
  const react = createRoot(container, { onUncaughtError: () => setTimeout(onFailure) })
  const services = { startReader: readerInFrame(root, base), onResult: resultReporter(element) }
  let wanted: Attributes | undefined

  async function show(attributes: Attributes): Promise<void> {
    wanted = attributes
    const language = pickLanguage([attributes.lang])
    const { i18n } = memory
    const [hasTexts, found] = await Promise.all([
      loadTexts(i18n, language),
      memory.tariff(attributes),
    ])
    if (wanted !== attributes) return
    // If its texts did not arrive, the calculator stays in the language that it had.
    if (hasTexts) await i18n.changeLanguage(language)
    if (wanted !== attributes) return
    if (!i18n.language) return onFailure()
    if (!container.isConnected) {
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
      root.replaceChildren(container)
    }
    react.render(
      <I18nextProvider i18n={i18n}>
        <Embedded
          attributes={attributes}
          lacksTexts={!hasTexts}
          started={'chosen' in found ? memory.start(found.chosen, attributes, language) : found}
          onRetry={() => void show(attributes)}
          {...services}
        />
      </I18nextProvider>,
    )
  }

  return {
    update: (attributes) => void show(attributes),
    unmount() {
      wanted = undefined
      react.unmount()
    },
  }
}
