import {
  type ComponentType,
  createContext,
  createElement,
  lazy,
  type ReactNode,
  useContext,
} from 'react'
import { remember } from '../../common/remember.ts'

/** The files behind each `import()`, by its module's name. The build writes this. */
export type PartFiles = Partial<Record<string, string[]>>

let known: { files: PartFiles; base: URL } | undefined

export function setPartFiles(files: PartFiles, base: URL): void {
  known = { files, base }
}

async function fetchWhole(file: string): Promise<void> {
  const response = await fetch(new URL(file, known?.base))
  if (!response.ok) throw new Error(`${file} answered ${response.status}`)
  await response.arrayBuffer()
}

/** A browser may never retry an import that failed, so its files are first fetched into the cache. */
export function part<Module>(name: string, load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined
  return () =>
    (loading ??= Promise.all((known?.files[name] ?? []).map(fetchWhole))
      .then(load)
      .catch((error: unknown) => {
        loading = undefined
        throw error
      }))
}

/** A new object for each try at loading, so that a failure stands until the visitor tries again. */
export const AttemptContext = createContext<object>({})

/** A component that loads when it is first drawn, inside a `Deferred`. */
export function onDemand<Module, Props extends object>(
  load: () => Promise<Module>,
  pick: (module: Module) => ComponentType<Props>,
): ComponentType<Props> {
  const attempts = new WeakMap<object, ComponentType<Props>>()
  let arrived: ComponentType<Props> | undefined
  const start = (): ComponentType<Props> =>
    arrived ?? lazy(async () => ({ default: (arrived = pick(await load())) }))
  return function OnDemand(props: Props): ReactNode {
    return createElement(remember(attempts, useContext(AttemptContext), start), props)
  }
}
