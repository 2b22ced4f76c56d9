/** The element's attributes by name, with `lang` already inherited. An absent one is unset. */
export type Attributes = Partial<Record<string, string>>

/** embed.json: the calculator's entry, and every file that must be at hand to start it. */
export interface Manifest {
  entry: string
  files: string[]
  /** The files of each part that loads later. */
  parts: Record<string, string[]>
}

export interface Mounted {
  update(attributes: Attributes): void
  unmount(): void
}

export interface Mounting {
  element: HTMLElement
  root: ShadowRoot
  /** The folder of the calculator's files. */
  base: URL
  /** Unset when an older embed.js, still in a browser's cache, does the mounting. */
  parts?: Manifest['parts']
  /** Shows the loader's own message, for when not even the texts could be fetched. */
  onFailure(): void
}

export type Mount = (mounting: Mounting) => Mounted
