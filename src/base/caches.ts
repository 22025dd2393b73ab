/** Keeps the last few results by key. Every call reads its climate anew, so the key must be the figures themselves. */
export function recent<T>(most: number): (key: string, compute: () => T) => T {
  const known = new Map<string, T>();
  return (key, compute) => {
    if (!known.has(key)) {
      const value = compute();
      if (known.size >= most) known.delete(known.keys().next().value!);
      known.set(key, value);
    }
    return known.get(key)!;
  };
}

/** Works a thing out once for each object, and forgets it with the object. */
export function onceFor<K extends object, T>(find: (key: K) => T): (key: K) => T {
  const known = new WeakMap<K, T>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = find(key)));
    return value as T;
  };
}

/**
 * As `onceFor`, for results that are large or come by the thousand: only those that were last asked for are kept. Each
 * argument is known by its identity. A WeakMap would keep every case of a sweep until the next full collection.
 */
export function lastFor<K extends readonly unknown[], T>(most: number, find: (...keys: K) => T): (...keys: K) => T {
  const known: { readonly keys: K; readonly value: T }[] = [];
  return (...keys) => {
    let index = known.length - 1;
    while (index >= 0 && !sameItems(known[index]!.keys, keys)) index--;
    if (index >= 0 && index === known.length - 1) return known[index]!.value;
    const entry = index < 0 ? { keys, value: find(...keys) } : known.splice(index, 1)[0]!;
    if (known.push(entry) > most) known.shift();
    return entry.value;
  };
}

/**
 * Keeps with an object the first and the last thing that was made of it, each by all else that it rests on. So what a change
 * leaves alone stays the very same object, and whatever is kept with that one stands too.
 */
export function keptWith<T>(): (owner: object, keys: readonly unknown[], make: () => T) => T {
  const known = new WeakMap<object, { readonly keys: readonly unknown[]; readonly value: T }[]>();
  return (owner, keys, make) => {
    const entries = known.get(owner) ?? [];
    for (const entry of entries) if (sameItems(entry.keys, keys)) return entry.value;
    const value = make();
    // The first is mostly the baseline's, to which variants come back.
    entries[Math.min(1, entries.length)] = { keys, value };
    known.set(owner, entries);
    return value;
  };
}

/** Works a thing out when it is first asked for. */
export function once<T>(find: () => T): () => T {
  let known: { readonly value: T } | undefined;
  return () => (known ??= { value: find() }).value;
}

export function sameItems(one: readonly unknown[], other: readonly unknown[]): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false;
  return true;
}
