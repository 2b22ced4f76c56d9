async function fetchWhole(address: URL): Promise<void> {
  const response = await fetch(address)
  if (!response.ok) throw new Error(`${address.href} answered ${response.status}`)
  await response.arrayBuffer()
}

/**
 * Older browsers never retry an import that failed, and an embed may not reload its host. So a
 * chunk's files are first fetched into the cache, which can be tried any number of times.
 */
export function fetchChunk(files: readonly string[], base: URL): Promise<unknown> {
  return Promise.all(files.map((file) => fetchWhole(new URL(file, base))))
}
