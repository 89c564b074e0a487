/** The list that a map has under a key, which is made on first use. */
export function listIn<Key, Entry>(map: Map<Key, Entry[]>, key: Key): Entry[] {
  const list = map.get(key) ?? [];
  map.set(key, list);
  return list;
}

export function unique<Entry>(...lists: (readonly Entry[])[]): Entry[] {
  return [...new Set(lists.flat())];
}
