// This file alone is embed.js, which must stay under 3 kB gzipped: it imports nothing but types.
// A consent tool may run it as a classic script, so it has no `import.meta` either.
import type { Attributes, Manifest, Mount, Mounted } from '../../ui/embedding/contract.ts'

const TAG = 'taksa-estimator'
/** Set only while a classic script first runs. */
const ownAddress = (document.currentScript as HTMLScriptElement | null)?.src

const TEXTS = {
  fi: ['Ladataan laskuria…', 'Laskuria ei saatu ladattua. ', 'Yritä uudelleen'],
  sv: ['Räknaren laddas…', 'Räknaren kunde inte laddas. ', 'Försök igen'],
  en: ['Loading the calculator…', 'The calculator could not be loaded. ', 'Try again'],
} as const

const sheet = new CSSStyleSheet()
sheet.replaceSync(
  ':host{display:block;min-width:0}:host([hidden]){display:none}' +
    '.waiting{all:initial;display:block;min-height:480px;padding:16px;font:16px/1.5 system-ui,sans-serif;color:#222;background:#fafaf8}' +
    '.waiting button{font:inherit;padding:8px 16px}',
)

let tries = 0

/** The element says where the files are, since an optimiser may have moved this one. */
async function folderFor(element: Element): Promise<URL> {
  const given = element.getAttribute('base')?.trim()
  if (given) return new URL(given.replace(/\/?$/, '/'), document.baseURI)
  if (ownAddress) return new URL('.', ownAddress)
  // A module finds its own folder through a neighbour. A failed import is retried only by a new name.
  const neighbour = `./embed-base.js${tries > 0 ? `?${tries}` : ''}`
  return new URL('.', ((await import(neighbour)) as { default: string }).default)
}

/** A browser never retries an import that failed, so each file is first fetched into its cache. */
async function fetchCalculator(base: URL): Promise<Mount> {
  async function get(file: string, cache?: RequestCache): Promise<string> {
    const response = await fetch(new URL(file, base), { cache })
    if (!response.ok) throw new Error(`${file} answered ${response.status}`)
    return response.text()
  }
  const { entry, files, parts } = JSON.parse(await get('embed.json', 'no-cache')) as Manifest
  await Promise.all(files.map((file) => get(file)))
  const { mount } = (await import(new URL(entry, base).href)) as { mount: Mount }
  return (mounting) => mount({ ...mounting, parts })
}

const calculators = new Map<string, Promise<Mount>>()

function languageOf(element: Element | undefined): string {
  if (!element) return navigator.language
  const { host } = element.getRootNode() as Partial<ShadowRoot>
  return element.closest('[lang]:not([lang=""])')?.getAttribute('lang') ?? languageOf(host)
}

class Estimator extends HTMLElement {
  #root = this.attachShadow({ mode: 'open' })
  #mounted: Mounted | undefined
  #nearness = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && void this.#start(),
    { rootMargin: '600px' },
  )
  #changes = new MutationObserver(() => this.#update())

  connectedCallback(): void {
    if (this.#mounted) this.#update()
    else {
      this.#say(false)
      this.#nearness.observe(this)
    }
    this.#changes.observe(this, { attributes: true })
    this.#changes.observe(document, { attributeFilter: ['lang'], subtree: true })
  }

  disconnectedCallback(): void {
    this.#nearness.disconnect()
    this.#changes.disconnect()
    // A move takes it out and puts it back at once, and must not start it anew.
    queueMicrotask(() => this.isConnected || this.#stop())
  }

  async #start(): Promise<void> {
    this.#nearness.disconnect()
    try {
      const base = await folderFor(this)
      const loading = calculators.get(base.href) ?? fetchCalculator(base)
      calculators.set(base.href, loading)
      const mount = await loading
      if (!this.isConnected || this.#mounted) return
      const onFailure = (): void => this.#say(true)
      this.#mounted = mount({ element: this, root: this.#root, base, onFailure })
      this.#update()
    } catch {
      calculators.clear()
      tries++
      this.#say(true)
    }
  }

  #stop(): void {
    this.#mounted?.unmount()
    this.#mounted = undefined
  }

  #update(): void {
    const attributes: Attributes = {}
    for (const { name, value } of this.attributes) attributes[name] = value
    this.#mounted?.update({ ...attributes, lang: languageOf(this) })
  }

  #say(failed: boolean): void {
    this.#stop()
    const lang = (/^(fi|sv)\b/.exec(languageOf(this).toLowerCase())?.[0] ??
      'en') as keyof typeof TEXTS
    const [loading, failure, retry] = TEXTS[lang]
    const message = Object.assign(document.createElement('p'), { className: 'waiting', lang })
    message.textContent = failed ? failure : loading
    if (failed) {
      message.role = 'alert'
      const button = message.appendChild(document.createElement('button'))
      button.textContent = retry
      button.onclick = () => {
        this.#say(false)
        void this.#start()
      }
    }
    this.#root.adoptedStyleSheets = [sheet]
    this.#root.replaceChildren(message)
  }
}

if (!customElements.get(TAG)) customElements.define(TAG, Estimator)
