// Runs while the page's code is still on its way, so it imports nothing. It asks for the opening
// view, its texts and its tariffs, and has the browser write its first amount, which is slow.
{
  let stored: (string | null)[] = []
  try {
    stored = ['taksa.language', 'taksa'].map((key) => localStorage.getItem(key))
  } catch {
    // Storage is blocked, so nothing was saved before.
  }
  const [chosen, saved] = stored
  const tags = [new URLSearchParams(location.search).get('lang'), chosen, ...navigator.languages]
  const language = /\b(fi|sv|en)\b/.exec(tags.join())?.[1] ?? 'en'
  const { [language]: texts, tariffs = '', draw } = document.currentScript?.dataset ?? {}
  // A saved or a linked home may be in any town, and needs the code that reads it.
  const isExample = !saved && !location.hash.includes('/')
  const parts = JSON.parse(document.getElementById('parts')?.textContent ?? '{}') as Record<
    string,
    string[]
  >
  const ask = (link: object): void =>
    document.head.append(Object.assign(document.createElement('link'), link))
  for (const href of [texts, ...(isExample ? tariffs.split(' ') : (parts['read-formats'] ?? []))])
    ask({ rel: 'preload', as: 'fetch', crossOrigin: '', href })
  // Asked for only now, it leaves the line to the engine first, which can then work as it waits.
  ask({ rel: 'modulepreload', href: draw })
  new Intl.NumberFormat(language, { style: 'currency', currency: 'EUR' }).format(0)
}
