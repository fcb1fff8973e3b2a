import type { Alternatives } from '@rolecall/core/internal';
import { Budget, type Condition, conditionOf, liesWithin, simplify } from './conditions.ts';
import { isOnSharedRecords } from './facts.ts';

/** The records that some memberships reach: those that meet any one of these conditions. */
export class Places {
  readonly conditions: readonly Condition[];
  readonly #keys: ReadonlySet<string>;
  // A user may be in thousands of places, which many subjects and actions share.
  readonly #unions = new WeakMap<Places, Places>();
  readonly #included = new WeakMap<Places, boolean>();
  #unshared: Places | undefined;

  static of(alternatives: Alternatives): Places {
    return new Places(alternatives.map(conditionOf));
  }

  private constructor(conditions: readonly Condition[]) {
    this.conditions = simplify(conditions);
    this.#keys = new Set(this.conditions.map(({ key }) => key));
  }

  /** The same places, for records that are each in just one. Those are what sentences speak of. */
  get unshared(): Places {
    return (this.#unshared ??= Places.of(
      this.conditions.map(({ facts }) => facts.filter((fact) => !isOnSharedRecords(fact))),
    ));
  }

  or(other: Places): Places {
    if (other === this) return this;
    const union = this.#unions.get(other) ?? new Places([...this.conditions, ...other.conditions]);
    this.#unions.set(other, union);
    return union;
  }

  /** Whether every record in the other places is provably in these. */
  includes(other: Places): boolean {
    const budget = new Budget();
    const isIncluded = (place: Condition): boolean =>
      this.#keys.has(place.key) || budget.some(this.conditions, (own) => liesWithin(place, own));
    const answer = this.#included.get(other) ?? other.conditions.every(isIncluded);
    this.#included.set(other, answer);
    return answer;
  }
}

/** The places of any of several groups. `undefined` is everywhere. */
export function unionOf(all: readonly (Places | undefined)[]): Places | undefined {
  return all.reduce((union, places) => union && places && union.or(places));
}
