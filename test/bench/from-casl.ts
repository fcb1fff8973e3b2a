// What a check costs through `fromCasl`, beside the `can` of the very ability that answers it.
import { defineAbility, subject } from '@casl/ability';
import { fromCasl } from 'rolecall/casl';
import { compare } from './harness.ts';

const COUNT = 1000;

function abilitiesOn(Post) {
  const own = defineAbility((can, cannot) => {
    can('read', Post);
    can(['update', 'delete'], Post, { authorId: 1 });
    cannot('update', Post, { status: 'archived' });
    cannot('read', Post, ['fee'], { authorId: { $ne: 1 } });
  });
  const policy = fromCasl({ groups: { author: {} }, abilityFor: () => own });
  return { own, ability: policy.abilityFor({ id: 1, group: 'author' }) };
}

const dataOf = (index: number) => ({
  authorId: index % 2,
  status: index % 5 ? 'draft' : 'archived',
});

function count(records, isAllowed) {
  let allowed = 0;
  for (const record of records) if (isAllowed(record)) allowed++;
  return allowed;
}

export async function throughFromCasl() {
  const { own, ability } = abilitiesOn('Post');
  // CASL is not charged for tagging.
  const posts = Array.from({ length: COUNT }, (_, index) => subject('Post', dataOf(index)));
  await compare(
    'Through fromCasl: by type',
    { expected: COUNT, count: COUNT },
    {
      Rolecall: () => count(posts, () => ability.allows('read', 'Post')),
      'The ability’s own can': () => count(posts, () => own.can('read', 'Post')),
    },
  );
  await compare(
    'Through fromCasl: a record',
    { expected: 400, count: COUNT },
    {
      Rolecall: () => count(posts, (record) => ability.allows('update', 'Post', { record })),
      'The ability’s own can': () => count(posts, (record) => own.can('update', record)),
    },
  );
  await compare(
    'Through fromCasl: a field of a record',
    { expected: 500, count: COUNT },
    {
      Rolecall: () =>
        count(posts, (record) => ability.allows('read', 'Post', { record, field: 'fee' })),
      'The ability’s own can': () => count(posts, (record) => own.can('read', record, 'fee')),
    },
  );

  class Post {}
  const classes = abilitiesOn(Post);
  const instances = posts.map((post) => Object.assign(new Post(), post));
  await compare(
    'Through fromCasl: an instance of a class subject',
    { expected: 400, count: COUNT },
    {
      Rolecall: () =>
        count(instances, (record) => classes.ability.allows('update', 'Post', { record })),
      'The ability’s own can': () =>
        count(instances, (record) => classes.own.can('update', record)),
    },
  );
}
