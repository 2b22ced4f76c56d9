/** Plain data as JSON holds it, one level down. */
export type Branch = Record<string, unknown>

export function isBranch(value: unknown): value is Branch {
  return typeof value === 'object' && value !== null
}

function keysOf(...branches: readonly Branch[]): string[] {
  return [...new Set(branches.flatMap((branch) => Object.keys(branch)))]
}

function childOf(tree: unknown, key: string): unknown {
  return isBranch(tree) && Object.hasOwn(tree, key) ? tree[key] : undefined
}

export function valueAt(tree: unknown, path: readonly string[]): unknown {
  return path.reduce(childOf, tree)
}

/** A copy with one value changed, or removed if it is undefined. All else is shared. */
export function withValue<Tree>(tree: Tree, path: readonly string[], value: unknown): Tree {
  const [key, ...rest] = path
  if (key === undefined) return value as Tree
  const child = withValue(childOf(tree, key), rest, value)
  if (Array.isArray(tree)) return tree.with(Number(key), child) as Tree
  const entries = Object.entries({ ...(isBranch(tree) && tree), [key]: child })
  return Object.fromEntries(entries.filter(([, each]) => each !== undefined)) as Tree
}

export function isSame(a: unknown, b: unknown): boolean {
  if (a === b || !isBranch(a) || !isBranch(b)) return a === b
  return keysOf(a, b).every((key) => isSame(childOf(a, key), childOf(b, key)))
}
