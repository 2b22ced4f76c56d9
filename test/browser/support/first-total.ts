import type { Page } from '@playwright/test'

/** The gzipped bytes of all that the page has asked for, once it asks for no more. */
export async function bytesLoaded(page: Page) {
  await page.waitForLoadState('networkidle')
  return page.evaluate(() => {
    const files = ['navigation', 'resource'].flatMap(
      (type) => performance.getEntriesByType(type) as PerformanceResourceTiming[],
    )
    // The embed fetches a file and then imports it from the cache, which is one download.
    const sizes = new Map(files.map(({ name, encodedBodySize }) => [name, encodedBodySize]))
    return [...sizes.values()].reduce((sum, size) => sum + size, 0)
  })
}

/** Opens the page, and gives when the first total was drawn and the gzipped bytes asked for by then. */
export async function untilFirstTotal(page: Page, address: string) {
  await page.addInitScript(() => {
    window.firstTotal = new Promise((resolve) => {
      const watcher = new MutationObserver(() => {
        if (!document.querySelector('.figure strong') || !document.querySelector('input')) return
        watcher.disconnect()
        const shownAt = performance.now()
        requestAnimationFrame(() => setTimeout(() => resolve([shownAt, performance.now()])))
      })
      watcher.observe(document, { childList: true, subtree: true })
    })
  })
  await page.goto(address)
  await page.waitForLoadState('networkidle')
  return page.evaluate(async () => {
    const [shownAt, milliseconds] = await window.firstTotal
    const files = ['navigation', 'resource']
      .flatMap((type) => performance.getEntriesByType(type) as PerformanceResourceTiming[])
      .filter(({ startTime }) => startTime <= shownAt)
    const bytes = files.reduce((sum, file) => sum + file.encodedBodySize, 0)
    return { milliseconds, bytes, files: files.map(({ name }) => name) }
  })
}
