import { createMongoAbility, subject as tag } from '@casl/ability';
import * as fc from 'fast-check';
import { parsePolicy } from 'rolecall';
import { expect, test } from 'vitest';
import { decideAlike } from './ability/internals.ts';
import {
  completeRecord,
  definition,
  FIELDS,
  partialRecord,
  profile,
  questions,
  SUBJECTS,
} from './test-support/arbitraries.ts';

const runs = { seed: 20_260_301, numRuns: 250 };
const json = (value) => JSON.parse(JSON.stringify(value));

/** Checks a property of a random ability and record. `faults` lists the questions that break it. */
function always(records, faults) {
  return fc.assert(
    fc.property(definition, profile, records, (written, user, record) => {
      const ability = parsePolicy(written).abilityFor(user);
      expect(faults({ ability, record, written, user })).toEqual([]);
    }),
    runs,
  );
}

test('stock CASL gives the same answers from the rules as JSON', () => {
  return always(completeRecord, ({ ability, record }) => {
    const stock = createMongoAbility(json(ability.rules));
    return questions.filter(
      ({ action, subject, field }) =>
        stock.can(action, subject, field) !== ability.allows(action, subject, { field }) ||
        stock.can(action, tag(subject, json(record)), field) !==
          ability.allows(action, subject, { record, field }),
    );
  });
});

test('can, allows, explain, filter, permittedFields and the relevant rule agree', () => {
  return always(partialRecord, ({ ability, record }) =>
    questions.filter(({ action, subject, field }) => {
      const tagged = tag(subject, { ...record });
      const answers = [
        ability.allows(action, subject, { record, field }),
        ability.explain(action, subject, { record, field }).allowed,
        ability.can(action, tagged, field),
        ability.relevantRuleFor(action, tagged, field)?.inverted === false,
        field
          ? ability.permittedFields(action, subject, { record }).includes(field)
          : ability.filter(action, subject, [record]).length === 1,
      ];
      return new Set(answers).size > 1;
    }),
  );
});

test('redact keeps exactly the readable fields', () => {
  const leaves = FIELDS.filter((field) => field !== 'owner');
  return always(completeRecord, ({ ability, record }) =>
    SUBJECTS.flatMap((subject) => {
      const copy = ability.redact(subject, record);
      if ((copy !== null) !== ability.allows('read', subject, { record })) return [subject];
      const isKept = (field) =>
        field.split('.').reduce((value, key) => value?.[key], copy) !== undefined;
      return leaves.filter(
        (field) => isKept(field) !== ability.allows('read', subject, { record, field }),
      );
    }),
  );
});

test('writable implies readable', () => {
  return always(partialRecord, ({ ability, record }) =>
    questions.filter(({ action, subject, field }) =>
      [{ field }, { field, record }].some(
        (options) =>
          ['create', 'update'].includes(action) &&
          ability.allows(action, subject, options) &&
          !ability.allows('read', subject, options),
      ),
    ),
  );
});

test('no profile gets past a restriction', () => {
  return always(partialRecord, ({ ability, record, written, user }) => {
    const groups = { base: { allow: [{ action: 'manage', subject: 'all' }] } };
    const most = parsePolicy({
      subjects: written.subjects,
      groups,
      restrictions: written.restrictions,
    }).abilityFor({
      id: user.id,
      group: 'base',
      attributes: user.attributes,
    });
    return questions.filter(({ action, subject, field }) => {
      const { allowed, source } = ability.explain(action, subject, { record, field });
      return (
        !most.allows(action, subject, { record, field }) &&
        (allowed || source.kind !== 'restriction')
      );
    });
  });
});

test('the order of a list changes neither an answer nor its reason', () => {
  const LISTS = ['allow', 'deny', 'restrictions', 'permissions', 'action', 'fields'];
  const reversed = (value) =>
    JSON.parse(JSON.stringify(value), (key, part) =>
      LISTS.includes(key) && Array.isArray(part) ? part.reverse() : part,
    );
  return always(partialRecord, ({ ability, record, written, user }) => {
    const other = parsePolicy(reversed(written)).abilityFor(reversed(user));
    return questions.filter(({ action, subject, field }) =>
      [{ field }, { field, record }].some(
        (options) =>
          JSON.stringify(ability.explain(action, subject, options)) !==
          JSON.stringify(other.explain(action, subject, options)),
      ),
    );
  });
});

test('leaving a value out of a record or a profile never allows more', () => {
  return always(
    fc.tuple(completeRecord, fc.constantFrom(...FIELDS)),
    ({ ability, record: [whole, key], written, user }) => {
      const vague = parsePolicy(written).abilityFor({ ...user, attributes: {} });
      const part = { ...whole, [key]: undefined };
      return questions.filter(
        ({ action, subject, field }) =>
          !ability.allows(action, subject, { record: whole, field }) &&
          (ability.allows(action, subject, { record: part, field }) ||
            vague.allows(action, subject, { record: whole, field })),
      );
    },
  );
});

test('an answer that is not conditional holds for every record', () => {
  return always(partialRecord, ({ ability, record }) =>
    questions.filter(({ action, subject, field }) => {
      const { allowed, conditional } = ability.explain(action, subject, { field });
      return !conditional && allowed !== ability.allows(action, subject, { record, field });
    }),
  );
});

test('two abilities that are said to decide alike on a subject give the same decisions', async () => {
  const parts = fc.constantFrom('permissions', 'settings', 'writable', 'attributes', 'custom');
  const found = new Set();
  await fc.assert(
    fc.property(
      definition,
      profile,
      profile,
      parts,
      partialRecord,
      (written, user, other, part, record) => {
        const policy = parsePolicy(written);
        const swapped =
          part === 'custom'
            ? { ...user, group: other.group, custom: other.custom }
            : { ...user, [part]: other[part] };
        const [first, second] = [policy.abilityFor(user), policy.abilityFor(swapped)];
        for (const { action, subject, field } of questions) {
          const isAlike = decideAlike(first, second, subject);
          found.add(isAlike);
          for (const options of isAlike ? [{ field }, { field, record }] : []) {
            expect(second.explain(action, subject, options)).toEqual(
              first.explain(action, subject, options),
            );
          }
        }
      },
    ),
    { ...runs, numRuns: 120 },
  );
  expect(found).toEqual(new Set([true, false]));
});
