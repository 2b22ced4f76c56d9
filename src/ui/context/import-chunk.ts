type ChunkFetcher = (name: string) => Promise<unknown>

let fetchChunk: ChunkFetcher | undefined

/** For the embed, which fetches a chunk's files before they are imported. */
export function setChunkFetcher(fetcher: ChunkFetcher): void {
  fetchChunk = fetcher
}

/** Imports a chunk that the embed has too. `name` is its module's, without the extension. */
export async function importChunk<Module>(
  name: string,
  load: () => Promise<Module>,
): Promise<Module> {
  await fetchChunk?.(name)
  return load()
}
