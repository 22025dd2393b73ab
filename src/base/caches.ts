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
    if (!known.has(key)) known.set(key, find(key));
    return known.get(key) as T;
  };
}

/**
 * As `onceFor`, for results that are large or come by the thousand: only those that were last asked for are kept. Each
 * argument is known by its identity. A WeakMap would keep every case of a sweep until the next full collection.
 */
export function lastFor<K extends readonly unknown[], T>(most: number, find: (...keys: K) => T): (...keys: K) => T {
  const known: { readonly keys: K; readonly value: T }[] = [];
  return (...keys) => {
    const index = known.findIndex((entry) => entry.keys.every((key, at) => key === keys[at]));
    const entry = index < 0 ? { keys, value: find(...keys) } : known.splice(index, 1)[0]!;
    if (known.push(entry) > most) known.shift();
    return entry.value;
  };
}

/** Works a thing out when it is first asked for. */
export function once<T>(find: () => T): () => T {
  let known: { readonly value: T } | undefined;
  return () => (known ??= { value: find() }).value;
}
