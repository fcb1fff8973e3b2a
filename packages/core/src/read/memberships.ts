import type { Table } from '../model.ts';
import { isObject, toList } from '../objects.ts';
import type { Membership } from '../types/profile.ts';
import { idOf } from '../values/values.ts';
import { expected, fail, readList, readObject } from './input.ts';
import { findLoosely, idsOf, type Known, readKeys, readName } from './names.ts';

const MAX_SCOPE_IDS = 100_000;
const MAX_MEMBERSHIPS = 10_000;

/** What reading a profile's groups needs of a policy. */
export interface Groups {
  readonly membership: 'one' | 'many';
  readonly groups: Known;
  readonly scopes: Table<object>;
}

export function readId(path: string, value: unknown): string {
  return idOf(value) ?? expected(path, 'text or a whole number', value);
}

/** A profile's `group`: one id or, where the policy allows several, a list. */
export function readGroup(policy: Groups, value: unknown): string | Membership[] {
  const readOne = (path: string, name: unknown): string =>
    readName(path, 'group', policy.groups, name, findLoosely);
  if (policy.membership === 'one') {
    if (typeof value !== 'object' || value === null) return readOne('group', value);
    return expected('group', `one name (for several, give the policy membership: 'many')`, value);
  }
  if (value == null) expected('group', 'a list ([] for none)', value);
  if (toList(value).length > MAX_MEMBERSHIPS) {
    fail('group', 'over the limit of 10,000 memberships. List all places of a group in one "in".');
  }
  let idCount = 0;
  return readList('group', toList(value), (path, held): Membership => {
    if (!isObject(held)) return readOne(path, held);
    const parts = readKeys(path, held, ['group', 'in'], findLoosely);
    const group = readOne(`${path}.group`, parts.group);
    if (!('in' in parts)) return group;
    // An `in` that came out empty must not turn into "everywhere".
    const places = readScopes(`${path}.in`, policy, parts.in);
    const lists = Object.values(places);
    if (lists.length === 0) fail(`${path}.in`, 'name a scope, or leave it out for everywhere.');
    for (const ids of lists) idCount += ids.length;
    if (idCount > MAX_SCOPE_IDS) fail('group', 'over the limit of 100,000 ids.');
    return { group, in: places };
  });
}

/** Lists of ids, by scope. */
export function readScopes(
  path: string,
  { scopes }: Pick<Groups, 'scopes'>,
  value: unknown,
): Record<string, readonly string[]> {
  const lists = new Map<string, readonly string[]>();
  for (const [name, ids] of Object.entries(readObject(path, value))) {
    const at = `${path}.${name}`;
    const scope = readName(at, 'scope', idsOf(scopes), name, findLoosely);
    if (lists.has(scope)) fail(at, 'given twice.');
    lists.set(scope, readIds(at, ids));
  }
  return Object.fromEntries(lists);
}

function readIds(path: string, value: unknown): readonly string[] {
  // Some back ends write an empty list as null, so null cannot safely mean "no limit".
  if (!Array.isArray(value)) return expected(path, 'a list ([] for none)', value);
  if (value.length > MAX_SCOPE_IDS) fail(path, 'over the limit of 100,000 ids.');
  // A server reads this list at each request, so ids that need no cleaning are only looked at.
  const ids = Array.from(value);
  for (let index = 0; index < ids.length; index++) {
    const id: unknown = ids[index];
    const isClean = typeof id === 'string' && isVisibleAt(id, 0) && isVisibleAt(id, id.length - 1);
    if (!isClean) ids[index] = idOf(id) ?? readId(`${path}[${index}]`, id);
  }
  return Object.freeze(ids);
}

/** Whether a character is ASCII, and no kind of space. */
function isVisibleAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code > 32 && code < 127;
}
