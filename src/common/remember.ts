/** The item under `key`, made the first time that it is asked for. */
export function remember<Key, Item>(
  memory: { get(key: Key): Item | undefined; set(key: Key, item: Item): unknown },
  key: Key,
  make: () => Item,
): Item {
  let item = memory.get(key)
  if (item === undefined) memory.set(key, (item = make()))
  return item
}
