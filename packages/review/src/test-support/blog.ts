import { createMongoAbility } from '@casl/ability';
import type { Policy } from 'rolecall';
import { fromCasl } from 'rolecall/casl';

export const subjects = {
  Post: { label: 'posts', actions: ['read', 'update', 'publish'], fields: ['title', 'secret'] },
};
export const post = (action: string, rest?: object) => ({ action, subject: 'Post', ...rest });

/** A synthetic blog whose rules are CASL's own. */
export const blog: Policy = fromCasl({
  groups: { admin: { label: 'Admin' }, editor: { label: 'Editor' }, reader: { label: 'Reader' } },
  permissions: { publisher: { label: 'Publisher' } },
  subjects,
  abilityFor: ({ id, group, permissions }) =>
    createMongoAbility([
      ...(permissions.includes('publisher') ? [post('publish')] : []),
      ...{
        admin: [{ action: 'manage', subject: 'all' }],
        editor: [post('read'), post('update', { conditions: { authorId: id } })],
        reader: [
          post('read', { conditions: { draft: false } }),
          post('read', { fields: 'secret', inverted: true }),
        ],
      }[group],
    ]),
});
