import { isBranch, isSame, valueAt, withValue } from '../common/tree.ts'
import type { Contract, Home, HomeRecord } from '../home/home.ts'
import { identityOf } from '../home/records.ts'

type Item = Home | HomeRecord | Contract

function keyOf(item: Item): string {
  if ('id' in item) return item.id
  return 'type' in item ? identityOf(item) : `${item.town} ${item.building}`
}

/** The lists whose items come and go. Any other list, such as twelve months, goes by position. */
const ITEM_LISTS = ['homes', 'usage', 'prices', 'contracts']

function isItemList(name: string, list: unknown): list is Item[] {
  return ITEM_LISTS.includes(name) && Array.isArray(list) && list.every(isBranch)
}

/**
 * Takes back the change from `before` to `after`, and keeps whatever else has changed since.
 * `overwrites` tells that a later entry had to give way.
 */
export function revert<Tree>(
  now: Tree,
  before: Tree,
  after: Tree,
): { tree: Tree; overwrites: boolean } {
  let overwrites = false

  function revertItems(present: Item[], earlier: Item[], later: Item[]): Item[] {
    const keys = present.map(keyOf)
    earlier.map(keyOf).forEach((key, index) => keys.includes(key) || keys.splice(index, 0, key))
    return keys.flatMap((key) => {
      const [one, two, three] = [present, earlier, later].map((list) =>
        list.find((each) => keyOf(each) === key),
      )
      return (revertValue('', one, two, three) as Item | undefined) ?? []
    })
  }

  function revertValue(name: string, present: unknown, earlier: unknown, later: unknown): unknown {
    if (isSame(earlier, later) || isSame(present, earlier)) return present
    if (isSame(present, later)) return earlier
    // The step added it, and it has been worked on since.
    if (earlier === undefined) return present
    if (isItemList(name, present) && isItemList(name, earlier) && isItemList(name, later)) {
      return revertItems(present, earlier, later)
    }
    const trees = [present, earlier, later]
    const lengths = new Set(trees.map((tree) => (Array.isArray(tree) ? tree.length : -1)))
    if (!trees.every(isBranch) || lengths.size > 1) {
      overwrites ||= present !== undefined
      return earlier
    }
    return [...new Set(trees.flatMap(Object.keys))].reduce((tree, key) => {
      const [one, two, three] = trees.map((each) => valueAt(each, [key]))
      return withValue(tree, [key], revertValue(key, one, two, three))
    }, present)
  }

  const tree = revertValue('', now, before, after) as Tree
  return { tree, overwrites }
}
