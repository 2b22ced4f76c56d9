import type { Rolldown } from 'vite'

type Chunk = Rolldown.OutputChunk

function chunksOf(bundle: Rolldown.OutputBundle): Chunk[] {
  return Object.values(bundle).filter((file) => file.type === 'chunk')
}

/** A chunk's file with every file that it imports, directly or not. */
export function filesOf(entry: Chunk, bundle: Rolldown.OutputBundle): string[] {
  const files = new Set([entry.fileName])
  for (const file of files) {
    const chunk = chunksOf(bundle).find(({ fileName }) => fileName === file)
    for (const name of [...(chunk?.imports ?? []), ...(chunk?.viteMetadata?.importedCss ?? [])]) {
      files.add(name)
    }
  }
  return [...files]
}

/** What each `import()` needs beyond the entry's own files. See src/apps/embed/fetch-chunk.ts. */
export function lazyChunkFiles(
  entry: Chunk,
  bundle: Rolldown.OutputBundle,
): Record<string, string[]> {
  const atHand = filesOf(entry, bundle)
  return Object.fromEntries(
    chunksOf(bundle)
      .filter(({ isDynamicEntry }) => isDynamicEntry)
      .map((chunk) => [chunk.name, filesOf(chunk, bundle).filter((f) => !atHand.includes(f))]),
  )
}
