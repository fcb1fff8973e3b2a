import * as fc from 'fast-check';

export const ACTIONS = ['read', 'create', 'update', 'share'];
export const SUBJECTS = ['Doc', 'Box'];
export const FIELDS = ['id', 'n', 'text', 'tags', 'at', 'owner', 'owner.id', 'owner.name'];

const id = fc.constantFrom('u1', 'u2', '7');
const number = fc.integer({ min: -1, max: 2 });
const text = fc.constantFrom('a', 'A ', 'b', 'ab');
const day = fc.constantFrom(
  '2026-01-01',
  '2026-01-01T00:00:00.000Z',
  '2026-01-01T12:00:00.000Z',
  '2026-01-02',
);
const few = (item, minLength = 0) => fc.uniqueArray(item, { minLength, maxLength: 3 });
const operator = (names, value) =>
  fc.tuple(fc.constantFrom(...names), value).map(([name, operand]) => ({ [name]: operand }));
const orNull = (value) => fc.option(value, { freq: 6 });
const fromUser = (...names) => fc.constantFrom(...names).map(($user) => ({ $user }));
const RANGES = ['$lt', '$lte', '$gt', '$gte'];

const clause = fc.oneof(
  fc.tuple(
    fc.constant('n'),
    fc.oneof(orNull(number), operator([...RANGES, '$ne'], fc.oneof(number, fromUser('level')))),
  ),
  fc.tuple(fc.constant('n'), fc.record({ $gte: number, $ne: number, $in: few(number) })),
  fc.tuple(
    fc.constant('text'),
    fc.oneof(
      operator(['$eq', '$regex', '$sameText'], text),
      operator(['$in', '$nin'], few(orNull(text))),
    ),
  ),
  fc.tuple(
    fc.constant('tags'),
    fc.oneof(
      text,
      operator(['$all', '$in', '$nin'], few(text, 1)),
      operator(['$size'], fc.nat(2)),
      operator(['$elemMatch'], operator(['$eq', '$ne', '$gt'], text)),
    ),
  ),
  fc.tuple(
    fc.constant('at'),
    operator([...RANGES, '$eq', '$ne'], fc.oneof(day, fc.constant('2026-01-01T13:00:00+01:00'))),
  ),
  fc.tuple(
    fc.constant('owner.id'),
    fc.oneof(
      operator(['$eq', '$ne'], fromUser('id', 'boss')),
      operator(['$in', '$nin'], fromUser('team')),
    ),
  ),
);

export const condition = fc.array(clause, { minLength: 1, maxLength: 2 }).map(Object.fromEntries);

export const rule = fc.record(
  {
    action: few(fc.constantFrom(...ACTIONS, 'manage'), 1),
    subject: fc.constantFrom(...SUBJECTS, 'all'),
    fields: fc.option(few(fc.constantFrom(...FIELDS), 1), { freq: 2, nil: undefined }),
    when: condition,
    reason: fc.constantFrom('One.', 'Two.'),
  },
  { requiredKeys: ['action', 'subject'], noNullPrototype: true },
);
const rules = (maxLength) => fc.array(rule, { maxLength });

export const definition = fc.record({
  subjects: fc.constant({
    Doc: { actions: ACTIONS, fields: FIELDS },
    Box: { actions: ACTIONS, fields: FIELDS },
  }),
  groups: fc.record({
    base: fc.record({ allow: rules(5), deny: rules(1), writable: fc.constant(['Doc']) }),
    child: fc.record({ extends: fc.constant('base'), allow: rules(2), deny: rules(1) }),
  }),
  permissions: fc.record({ p: fc.record({ allow: rules(2) }), q: fc.record({ allow: rules(2) }) }),
  settings: fc.record({ s: fc.record({ allow: rules(2) }) }),
  scopes: fc.constant({ owners: { Doc: 'owner.id', Box: 'id' } }),
  restrictions: rules(2),
});

const common = {
  id,
  permissions: fc.subarray(['p', 'q']),
  settings: fc.record({ s: fc.boolean() }),
  writable: fc.subarray(['Doc']),
  attributes: fc.record({ level: number, boss: id, team: few(id) }, { requiredKeys: [] }),
};
const group = fc.constantFrom('base', 'child');

export const profile = fc.oneof(
  fc.record({ ...common, group }),
  fc.record({
    ...common,
    group: fc.constant('custom'),
    custom: fc.record({
      basedOn: group,
      allow: rules(2),
      deny: rules(1),
      scopes: fc.record({ owners: few(id) }, { requiredKeys: [] }),
    }),
  }),
);

const values = {
  id,
  n: orNull(number),
  text: orNull(text),
  tags: orNull(few(text)),
  at: orNull(
    fc.oneof(
      day,
      day.map((iso) => new Date(iso)),
    ),
  ),
  owner: fc.record(
    { id: orNull(fc.oneof(id, fc.constant(7))), name: text },
    { noNullPrototype: true },
  ),
};

export const completeRecord = fc.record(values, { noNullPrototype: true });
export const partialRecord = fc.record(values, { requiredKeys: [], noNullPrototype: true });

/** Every action, subject and field, with `undefined` for no field. */
export const questions = SUBJECTS.flatMap((subject) =>
  ACTIONS.flatMap((action) => [undefined, ...FIELDS].map((field) => ({ action, subject, field }))),
);
