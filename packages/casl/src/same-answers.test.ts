import { deepFreeze } from '@rolecall/core/internal';
import * as fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { can, cannot, VERSIONS, wrap } from './test-support/casl.ts';

const ACTIONS = ['read', 'update', 'delete', 'manage', 'modify', 'touch'];
const ALIASES = { modify: ['update', 'delete'], touch: ['modify', 'read'] };
const FIELDS = ['title', 'address', 'address.city', 'address.geo.lat', 'items.0.price', 'other'];
const PATTERNS = ['*', 'address.*', 'address.**', 'items.*.price', '**.lat', 'ti*'];

const oneOrSome = (names) =>
  fc.oneof(fc.constantFrom(...names), fc.subarray(names, { minLength: 1, maxLength: 2 }));
const small = fc.integer({ min: 0, max: 3 });
const conditions = fc.record(
  {
    rank: fc.oneof(
      small,
      small.map(($gte) => ({ $gte })),
      fc.constant({ $multipleOf: 2 }),
    ),
    status: fc.constantFrom('draft', null, { $ne: 'draft' }, { $exists: false }, { $regex: /^d/ }),
    'address.city': fc.constantFrom('Oslo', { $in: ['Oslo', 'Bern'] }),
  },
  { requiredKeys: [], noNullPrototype: true },
);
const rulesOn = (types) =>
  fc.array(
    fc.record(
      {
        action: oneOrSome(ACTIONS),
        subject: oneOrSome([...types, 'all']),
        inverted: fc.boolean(),
        fields: fc.option(oneOrSome([...FIELDS, ...PATTERNS]), { nil: undefined, freq: 2 }),
        conditions: fc.option(conditions, { nil: undefined, freq: 2 }),
        reason: fc.constantFrom('One reason.', 'Another.'),
      },
      { requiredKeys: ['action', 'subject', 'inverted'] },
    ),
    { minLength: 1, maxLength: 8 },
  );
const data = fc.record(
  {
    id: fc.constant(1),
    rank: small,
    status: fc.constantFrom('draft', 'live', null),
    address: fc.record({ city: fc.constantFrom('Oslo', 'Lima') }),
  },
  { requiredKeys: ['id'], noNullPrototype: true },
);

class Post {}
class Comment {
  static modelName = 'Note';
}

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

describe.each(VERSIONS)('on %s', (_, casl) => {
  const options = {
    resolveAction: casl.createAliasResolver(ALIASES),
    conditionsMatcher: casl.buildMongoQueryMatcher(
      { $multipleOf: { type: 'field' } },
      { multipleOf: ({ field, value }, record, { get }) => get(record, field) % value === 0 },
    ),
  };

  // How each kind of app names its subjects, and hands a record to CASL.
  const STYLES = {
    tags: {
      types: { Post: 'Post', Note: 'Note' },
      record: (_type, values) => structuredClone(values),
      forCasl: (type, record) => casl.subject(type, structuredClone(record)),
    },
    classes: {
      types: { Post, Note: Comment },
      detectSubjectType: (record) => record.constructor,
      record: (Type, values) => Object.assign(new Type(), structuredClone(values)),
    },
    detectSubjectType: {
      types: { Post: 'Post', Note: 'Note' },
      detectSubjectType: (record) => record.kind,
      record: (kind, values) => ({ kind, ...structuredClone(values) }),
    },
  };

  test.each(Object.keys(STYLES))('with %s, every answer is the ability’s own', async (name) => {
    const { types, detectSubjectType, record: make, forCasl = (_type, own) => own } = STYLES[name];
    const answers = { true: 0, false: 0 };
    await fc.assert(
      fc.property(
        rulesOn(Object.values(types)),
        data,
        fc.constantFrom('Post', 'Note'),
        (rules, values, subject) => {
          const own = casl.createMongoAbility(rules, { ...options, detectSubjectType });
          const { ability } = wrap(own);
          const type = types[subject];
          const record = make(type, values);
          const asked = forCasl(type, record);
          const [got, wanted] = [[], []];
          for (const action of [...ACTIONS, 'archive']) {
            for (const field of [undefined, ...FIELDS]) {
              const isAllowed = own.can(action, asked, field);
              const { allowed, params } = ability.explain(action, subject, { record, field });
              answers[isAllowed]++;
              got.push(ability.allows(action, subject, { record, field }), allowed, params.reason);
              wanted.push(isAllowed, isAllowed, own.relevantRuleFor(action, asked, field)?.reason);
              got.push(
                ability.can(action, asked, field),
                ability.allows(action, subject, { field }),
              );
              wanted.push(isAllowed, own.can(action, type, field));
            }
            got.push(
              ability.filter(action, subject, [record]).length === 1,
              ability.allows(action, 'all'),
            );
            wanted.push(own.can(action, asked), own.can(action, 'all'));
          }
          // An instance with no readable field counts as unreadable, whatever the rules say.
          got.push(ability.redact(subject, name === 'classes' ? values : record) !== null);
          wanted.push(own.can('read', asked));
          ability.checkWrite(subject, { before: record, after: record });
          expect(got.join()).toBe(wanted.join());
          expect(Object.getOwnPropertyDescriptors(record)).toEqual(
            Object.getOwnPropertyDescriptors(make(type, values)),
          );
        },
      ),
      { seed: 14, numRuns: 120 },
    );
    expect(Math.min(answers.true, answers.false)).toBeGreaterThan(500);
  });

  test('a frozen record can be asked about as one subject and then as another', () => {
    const { ability } = wrap(casl.createMongoAbility([can('read', { conditions: { id: 1 } })]));
    const record = deepFreeze({ id: 1 });
    expect(['Post', 'Note'].map((subject) => ability.allows('read', subject, { record }))).toEqual([
      true,
      false,
    ]);
  });

  test('nothing is implied: updating grants no reading, and the last rule wins', () => {
    const { ability } = wrap(casl.createMongoAbility([cannot('update'), can('update')]));
    expect([ability.allows('update', 'Post'), ability.allows('read', 'Post')]).toEqual([
      true,
      false,
    ]);
  });

  test('conditions that are functions, and other words for manage and all, keep their meaning', () => {
    const Ability = casl.PureAbility ?? casl.Ability;
    const own = new Ability(
      [{ action: '*', subject: 'any', conditions: (post) => post.rank > 1 }],
      {
        conditionsMatcher: (matches) => matches,
        anyAction: '*',
        anySubjectType: 'any',
      },
    );
    expect(wrap(own).ability.filter('read', 'Post', [{ rank: 1 }, { rank: 2 }])).toEqual([
      { rank: 2 },
    ]);
  });

  test('a class can be asked about itself, and is found by name after an update', () => {
    const own = casl.createMongoAbility([]);
    const { ability } = wrap(own);
    const heard = [ability.allows('read', 'Post')];
    ability.on('updated', () => heard.push(ability.allows('read', 'Post')));
    own.update([{ action: 'read', subject: Post }]);
    expect([...heard, ability.allows('read', Post)]).toEqual([false, true, true]);
    expect(ability.explain('read', Post).reason).toBe('You may read Post.');
  });

  test('of two classes with one name, a record is judged by its own', () => {
    const Other = class Post {};
    const rules = [
      { action: 'read', subject: Post },
      { action: 'update', subject: Other },
    ];
    const { ability } = wrap(casl.createMongoAbility(rules));
    const reads = (record) => ability.allows('read', 'Post', { record });
    expect([new Post(), new Other()].map(reads)).toEqual([true, false]);
  });

  test('CASL’s own ForbiddenError works on it', () => {
    const { ability } = wrap(casl.createMongoAbility([cannot('read', { reason: 'Not yet.' })]));
    expect(() => casl.ForbiddenError.from(ability).throwUnlessCan('read', 'Post')).toThrow(
      'Not yet.',
    );
  });
});
