import { createRoot } from 'react-dom/client'
import { fetchWords, pickLanguage } from '../ui/language/fetch-words.ts'
import type { Words } from '../ui/language/words.ts'
import type { Attributes, Mount } from './contract.ts'
import css from './embedded.css?inline'
import { Embedded } from './Embedded.tsx'
import { fetchTariff, type Found } from './fetch-tariff.ts'
import { readerInFrame } from './start-reader.ts'
import { resultReporter } from './result-event.ts'

const sheet = new CSSStyleSheet()
sheet.replaceSync(css)

/** Runs `make` again only for another key, or after `forget`. */
function latest<Value>(): { get(key: string, make: () => Value): Value; forget(): void } {
  let last: { key: string; value: Value } | undefined
  return {
    get: (key, make) => (last = last?.key === key ? last : { key, value: make() }).value,
    forget: () => (last = undefined),
  }
}

export const mount: Mount = ({ element, root, base, onFailure }) => {
  const container = document.createElement('div')
  const react = createRoot(container, { onUncaughtError: () => setTimeout(onFailure) })
  const services = { startReader: readerInFrame(root, base), onResult: resultReporter(element) }
  const words = latest<Promise<Words>>()
  const found = latest<Promise<Found>>()
  let wanted: Attributes | undefined

  async function show(attributes: Attributes): Promise<void> {
    wanted = attributes
    const language = pickLanguage([attributes.lang])
    const source = `${attributes.tariff} ${attributes['tariff-url']}`
    const loaded = await Promise.all([
      words.get(language, () => fetchWords(language)),
      found.get(source, () => fetchTariff(attributes)),
    ]).catch(() => undefined)
    if (wanted !== attributes) return
    if (!loaded) return onFailure()
    if (!container.isConnected) {
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
      root.replaceChildren(container)
    }
    const retry = (): void => {
      found.forget()
      void show(attributes)
    }
    react.render(
      <Embedded
        key={source}
        attributes={attributes}
        words={loaded[0]}
        found={loaded[1]}
        onRetry={retry}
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
