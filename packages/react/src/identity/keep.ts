// Results are worked out afresh each time, since a record may have changed in place. These helpers
// then hand back the earlier object if it still says the same, so that React and tables see no change.

/** Whether two lists hold the very same items, in the same order. */
export function hasSameItems(first: readonly unknown[], second: readonly unknown[]): boolean {
  return (
    first.length === second.length && first.every((item, index) => Object.is(item, second[index]))
  );
}

/** Whether two values have the same JSON, which suits decisions. */
export function hasSameJson(first: unknown, second: unknown): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

/** Gives the last result for an input in place of a fresh one that is equal to it. */
export type Keeper<Result> = <Fresh extends Result>(input: object, fresh: Fresh) => Fresh;

export function createKeeper<Result>(
  isEqual: (last: Result, fresh: Result) => boolean,
): Keeper<Result> {
  const results = new WeakMap<object, Result>();
  return (input, fresh) => {
    const last = results.get(input);
    if (last !== undefined && isEqual(last, fresh)) return last as typeof fresh;
    results.set(input, fresh);
    return fresh;
  };
}
