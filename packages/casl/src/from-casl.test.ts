import { createMongoAbility } from '@casl/ability';
import { caslRuleOf, isFromCasl } from '@rolecall/core/internal';
import { expect, test } from 'vitest';
import { fromCasl } from './index.ts';
import { standInFor } from './internal.ts';

test('answers from the rules of CASL, and shows tools the one that decided', () => {
  const policy = fromCasl({
    groups: { editor: {} },
    abilityFor: ({ id }) =>
      createMongoAbility([{ action: 'update', subject: 'Post', conditions: { authorId: id } }]),
  });
  const ability = policy.abilityFor({ id: 7, group: 'editor' });
  const question = { action: 'update', subject: 'Post', record: { authorId: 7 } };
  expect(ability.explain('update', 'Post', question).reason).toBe('You may update Post.');
  expect(ability.allows('update', 'Post', { record: { authorId: 8 } })).toBe(false);
  expect(caslRuleOf(ability, question)?.conditions).toEqual({ authorId: 7 });
  const standIn = standInFor(JSON.stringify(policy));
  expect(isFromCasl(standIn)).toBe(true);
  expect(standIn.abilityFor({ id: 7, group: 'editor' }).profile?.id).toBe(7);
});
