export type Outcome<T> =
  { readonly value: T; readonly error?: undefined } | { readonly value?: undefined; readonly error: Error };

export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

/** A calculation's result or its error, for a view to show one or the other. */
export function attempt<T>(work: () => T): Outcome<T> {
  try {
    return { value: work() };
  } catch (thrown) {
    return { error: asError(thrown) };
  }
}

export const outcomeOf = <T>(work: Promise<T>): Promise<Outcome<T>> =>
  work.then(
    (value) => ({ value }),
    (thrown: unknown) => ({ error: asError(thrown) }),
  );

/** Reports what comes of an effect's work. Gives the effect's clean-up, after which nothing is reported. */
export function whenSettled<T>(work: Promise<T>, report: (outcome: Outcome<T>) => void): () => void {
  let wanted = true;
  void outcomeOf(work).then((outcome) => wanted && report(outcome));
  return () => void (wanted = false);
}
