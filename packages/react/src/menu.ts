// No React here, so that route loaders and server components can call these.
import type { Ability, Decision, PolicyTypes, Question } from 'rolecall';

/** One question, or several that must all be allowed. */
export type Requirement<T extends PolicyTypes = PolicyTypes> = Question<T> | readonly Question<T>[];

/** What Rolecall reads of a menu item. Add whatever else your menu needs. */
export interface MenuItem<T extends PolicyTypes = PolicyTypes> {
  /** Left out, the item is open to everyone. */
  readonly can?: Requirement<T> | undefined;
  readonly children?: readonly (MenuItem<T> & object)[] | undefined;
}

export function questionsOf(can: Requirement | undefined): readonly Question[] {
  return can === undefined ? [] : [can].flat();
}

/** The first question of a requirement that is denied. */
export function firstDenied(ability: Ability, can: Requirement | undefined): Question | undefined {
  return questionsOf(can).find(
    ({ action, subject, ...options }) => !ability.allows(action, subject, options),
  );
}

/** The decision on the first part of a requirement that is denied, or `undefined` if all is allowed. */
export function findDenial<T extends PolicyTypes>(
  ability: Ability<T>,
  can: Requirement<NoInfer<T>> | undefined,
): Decision | undefined;
export function findDenial(ability: Ability, can: Requirement | undefined): Decision | undefined {
  const question = firstDenied(ability, can);
  if (!question) return undefined;
  const { action, subject, ...options } = question;
  return ability.explain(action, subject, options);
}

/** The items that the user may open. A group whose children are all denied is removed, at any depth. */
export function filterMenu<T extends PolicyTypes, const Item extends MenuItem<T> & object>(
  ability: Ability<T>,
  items: readonly Item[],
): Item[];
export function filterMenu(ability: Ability, items: readonly MenuItem[]): MenuItem[] {
  return prune(items, (item) => !firstDenied(ability, item.can));
}

export function prune(items: readonly MenuItem[], keeps: (item: MenuItem) => boolean): MenuItem[] {
  return items.flatMap((item) => {
    if (!keeps(item)) return [];
    if (!item.children?.length) return [item];
    const children = prune(item.children, keeps);
    return children.length > 0 ? [{ ...item, children }] : [];
  });
}

/** An item of a menu, at any depth. */
type Nested<Item, Seen = never> =
  | Item
  | (Item extends Seen
      ? never
      : Item extends { readonly children?: readonly (infer Child)[] | undefined }
        ? unknown extends Child
          ? never
          : Nested<Child, Seen | Item>
        : never);

/**
 * The item of a menu that matches, with what its ancestors require added to its own `can`, so that a
 * typed URL is gated just as the item is. `undefined` if none matches.
 */
export function findMenuItem<const Item extends object>(
  items: readonly Item[],
  matches: (item: Nested<Item>) => boolean,
): Nested<Item> | undefined;
export function findMenuItem(
  items: readonly MenuItem[],
  matches: (item: MenuItem) => boolean,
): MenuItem | undefined {
  for (const item of items) {
    const child = findMenuItem(item.children ?? [], matches);
    if (child) return { ...child, can: [...questionsOf(item.can), ...questionsOf(child.can)] };
    if (matches(item)) return item;
  }
  return undefined;
}
