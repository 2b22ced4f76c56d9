// Runs while the page's code is still on its way, so it imports nothing. It asks for the opening
// view's texts, and has the browser write its first amount, which is slow.
{
  const tags = [new URLSearchParams(location.search).get('lang'), ...navigator.languages]
  const language = /\b(fi|en)\b/.exec(tags.join())?.[1] ?? 'en'
  const link = { rel: 'preload', as: 'fetch', crossOrigin: '' }
  const href = document.currentScript?.dataset[language]
  document.head.append(Object.assign(document.createElement('link'), link, { href }))
  new Intl.NumberFormat(language, { style: 'currency', currency: 'EUR' }).format(0)
}
