import { createRoot } from 'react-dom/client'
import { remember } from '../common/remember.ts'
import { pickLanguage } from '../ui/context/language/fetch-words.ts'
import { setPartFiles } from '../ui/context/on-demand.tsx'
import type { Attributes, Mount } from './contract.ts'
import css from './embedded.css?inline'
import { Embedded } from './Embedded.tsx'
import { Memory } from './memory.ts'
import { resultReporter } from './result-event.ts'
import { readerInFrame } from './start-reader.ts'

const sheet = new CSSStyleSheet()
sheet.replaceSync(css)

/** Outlives the drawing, which ends whenever the host takes the element out of its page. */
const memories = new WeakMap<HTMLElement, Memory>()

export const mount: Mount = ({ element, root, base, parts, onFailure }) => {
  setPartFiles(parts ?? {}, base)
  const memory = remember(memories, element, () => new Memory())
  const container = document.createElement('div')
  const react = createRoot(container, { onUncaughtError: () => setTimeout(onFailure) })
  const services = { startReader: readerInFrame(root, base), onResult: resultReporter(element) }
  let wanted: Attributes | undefined

  async function show(attributes: Attributes): Promise<void> {
    wanted = attributes
    const language = pickLanguage([attributes.lang])
    const [words, found] = await Promise.all([memory.words(language), memory.tariff(attributes)])
    if (wanted !== attributes) return
    if (!words) return onFailure()
    if (!container.isConnected) {
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
      root.replaceChildren(container)
    }
    react.render(
      <Embedded
        attributes={attributes}
        words={words}
        lacksWords={words.language !== language}
        started={'chosen' in found ? memory.start(found.chosen, attributes, language) : found}
        onRetry={() => void show(attributes)}
        {...services}
      />,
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
