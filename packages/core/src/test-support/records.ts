import { parsePolicy } from 'rolecall';

/** The ability of user 7, whose group has these rules on `Person`, on every action unless they say. */
export function personAbility({ allow = [{}], deny = [], ...subject }, profile = {}) {
  const onPerson = (rule) => ({ action: 'manage', subject: 'Person', ...rule });
  return parsePolicy({
    subjects: { Person: subject },
    groups: { staff: { allow: allow.map(onPerson), deny: deny.map(onPerson) } },
    scopes: subject.fields ? {} : { owners: { Person: 'owner' } },
  }).abilityFor({ id: 7, group: 'staff', ...profile });
}

export const hiding = (...fields) => personAbility({ deny: [{ fields }] });

/** What users do to an instance, though it loses its class. */
export const spread = (record: object) => ({ ...record });

export const mayWrite = (ability, before, after) =>
  ability.checkWrite('Person', { before, after }).allowed;

/** How a test on a value comes out: `unknown` satisfies a denial and not a grant. */
export function judge(test, attributes = {}) {
  const when = { value: test };
  const granted = personAbility({ allow: [{ when }] }, { attributes });
  const denied = personAbility({ deny: [{ when }] }, { attributes });
  return (value) => {
    const grants = granted.allows('read', 'Person', { record: { value } });
    const denies = !denied.allows('read', 'Person', { record: { value } });
    if (grants === denies) return grants ? 'yes' : 'no';
    return denies ? 'unknown' : 'fails open';
  };
}

/** Every text that can be reached from a value: by JSON, or by any key, hidden ones included. */
export function textsIn(value) {
  const seen = new Set([value, JSON.stringify(value)]);
  for (const part of seen) {
    if (typeof part !== 'object' || part === null) continue;
    for (const key of Reflect.ownKeys(part)) seen.add(part[key]);
    if (part instanceof Map || part instanceof Set) for (const item of part) seen.add(item);
  }
  return [...seen].filter((part) => typeof part === 'string').join(' ');
}
