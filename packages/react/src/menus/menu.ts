// No React here, so that route loaders and server components can call these.
import type { NameSource } from '@rolecall/core/internal';
import type { Ability, PolicyTypes, Question } from 'rolecall';
import { asker, firstDenied, type Requirement } from '../gates/requirement.ts';
import type { Registered } from '../register.ts';

/** What Rolecall reads of a menu item. Give it `typeof policy`, and add whatever else your menu needs. */
export interface MenuItem<P extends NameSource = PolicyTypes> {
  /** Left out, the item is open to everyone. */
  readonly can?: Requirement<P> | undefined;
  readonly children?: readonly (MenuItem<P> & object)[] | undefined;
}

/** The items that the user may open. A group whose children are all denied is removed, at any depth. */
export function filterMenu<
  T extends PolicyTypes,
  const Item extends (MenuItem<T> | MenuItem<{ $types: T }>) & object,
>(ability: Ability<T>, items: readonly Item[]): Item[];
export function filterMenu(ability: Ability, items: readonly MenuItem[]): MenuItem[] {
  return prune(items, asker(ability));
}

export function prune(
  items: readonly MenuItem[],
  allows: (question: Question) => boolean,
): MenuItem[] {
  return items.flatMap((item) => {
    if (firstDenied(item.can, allows)) return [];
    if (!item.children?.length) return [item];
    const children = prune(item.children, allows);
    return children.length > 0 ? [{ ...item, children }] : [];
  });
}

/** A type that extends `MenuItem` and leaves `children` alone says nothing of them: they may be like it. */
type Inheriting<Child, Parent> = keyof Child extends keyof MenuItem
  ? Child & Partial<Omit<Parent, keyof MenuItem>>
  : Child;

/** An item of a menu, at any depth. */
type Nested<Item, Seen = never> =
  | Item
  | (Item extends Seen
      ? never
      : Item extends { readonly children?: readonly (infer Child)[] | undefined }
        ? unknown extends Child
          ? never
          : Nested<Inheriting<Child, Item>, Seen | Item>
        : never);

/**
 * The item of a menu that matches, with all that it takes to show in the menu as its `can`, so that a
 * typed URL is gated just as the item is. `undefined` if none matches.
 */
export function findMenuItem<const Item extends object>(
  items: readonly Item[],
  matches: (item: Nested<Item>) => boolean,
): (Nested<Item> & { readonly can: Requirement<Registered> }) | undefined;
export function findMenuItem(
  items: readonly MenuItem[],
  matches: (item: MenuItem) => boolean,
): MenuItem | undefined {
  for (const item of items) {
    const child = findMenuItem(item.children ?? [], matches);
    if (child) return { ...child, can: [ownRequirement(item), ownRequirement(child)] };
    if (matches(item)) return { ...item, can: wholeRequirement(item) };
  }
  return undefined;
}

function ownRequirement({ can = [] }: MenuItem): Requirement {
  return can;
}

/** A group needs one of its children too. */
export function wholeRequirement(item: MenuItem): Requirement {
  const own = ownRequirement(item);
  return item.children?.length ? [own, { anyOf: item.children.map(wholeRequirement) }] : own;
}
