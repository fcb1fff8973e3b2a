import * as casl7 from '@casl/ability';
import * as casl6 from 'casl-6';
import { fromCasl } from 'rolecall/casl';

export const VERSIONS = [
  ['CASL 6', casl6],
  ['CASL 7', casl7],
];

export const editor = { id: 'u1', group: 'editor' };

/** The policy of one ability, and Rolecall's ability for it. */
export function wrap(own, options = {}) {
  const policy = fromCasl({
    groups: { editor: { label: 'Editor' } },
    abilityFor: () => own,
    ...options,
  });
  return { policy, ability: policy.abilityFor(editor) };
}

export const can = (action, rest = {}) => ({ action, subject: 'Post', ...rest });
export const cannot = (action, rest = {}) => can(action, { inverted: true, ...rest });

/** Rolecall's ability for some rules. */
export const abilityOf = (rules, options?) =>
  wrap(casl7.createMongoAbility(rules), options).ability;
