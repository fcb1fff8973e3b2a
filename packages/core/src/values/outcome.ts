/** Yes, no, or `undefined` where a value is missing or cannot be judged. */
export type Outcome = boolean | undefined;

/** A test on a value or a record. */
export type Test = (value: unknown) => Outcome;

export function not(outcome: Outcome): Outcome {
  return outcome === undefined ? undefined : !outcome;
}

/** Yes if some item passes; else unknown if some item is; else no. */
export function some<Item>(items: Iterable<Item>, test: (item: Item) => Outcome): Outcome {
  let result: Outcome = false;
  for (const item of items) {
    const outcome = test(item);
    if (outcome) return true;
    if (outcome === undefined) result = undefined;
  }
  return result;
}

/** No if some item fails; else unknown if some item is; else yes. */
export function every<Item>(items: Iterable<Item>, test: (item: Item) => Outcome): Outcome {
  return not(some(items, (item) => not(test(item))));
}
