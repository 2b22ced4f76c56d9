import type { Plugin, Rolldown } from 'vite'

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

/** What each `import()` needs beyond the entry's own files. See ui/context/on-demand.tsx. */
export function partFiles(entry: Chunk, bundle: Rolldown.OutputBundle): Record<string, string[]> {
  // The site's opening view has always arrived before any part is asked for.
  const opening = chunksOf(bundle).filter(({ name }) => name === 'draw')
  const atHand = [entry, ...opening].flatMap((chunk) => filesOf(chunk, bundle))
  return Object.fromEntries(
    chunksOf(bundle)
      .filter(({ isDynamicEntry }) => isDynamicEntry)
      .map((chunk) => [chunk.name, filesOf(chunk, bundle).filter((f) => !atHand.includes(f))]),
  )
}

/** Writes that list into the site's page. */
export function partsInPage(): Plugin {
  return {
    name: 'parts-in-page',
    apply: 'build',
    transformIndexHtml(_, { bundle, chunk }) {
      if (!bundle || !chunk) return undefined
      const children = JSON.stringify(partFiles(chunk, bundle))
      const attrs = { type: 'application/json', id: 'parts' }
      return [{ tag: 'script', attrs, children, injectTo: 'body' }]
    },
  }
}
