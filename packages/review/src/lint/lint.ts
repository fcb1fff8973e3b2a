import { isFromCasl, modelOf } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';
import { accessByField, WHOLE } from '../analyse/fields.ts';
import { groupRules, stack, standingOf, writableRules } from '../analyse/holders.ts';
import type { Finding } from './finding.ts';
import { idleRules } from './idle.ts';
import { listsOf, type RuleList, type WrittenRule } from './lists.ts';
import { overriddenDenial } from './overridden.ts';
import { undeclaredInRule, undeclaredInTransitions } from './undeclared.ts';

/**
 * The likely mistakes in a policy. A rule is called redundant or useless only where that is proven.
 * @throws TypeError if the policy is from `fromCasl`.
 */
export function lint(policy: Policy): Finding[] {
  if (isFromCasl(policy)) {
    throw new TypeError(
      'lint cannot check a policy from fromCasl: it reads the rules of a definition, and these come from code.',
    );
  }
  const model = modelOf(policy);
  return [
    ...unreadableSubjects(policy),
    ...undeclaredInTransitions(model),
    ...listsOf(policy).flatMap((list) => {
      const idle = idleRules(policy, list);
      return list.rules.flatMap((rule) => [
        ...undeclaredInRule(model, rule),
        ...(idle.has(rule) ? [idleFinding(list, rule)] : []),
        ...(list.kind === 'group' && list.denies ? overriddenDenial(policy, rule) : []),
        ...(list.kind === 'restriction' ? missingReason(rule) : []),
      ]);
    }),
  ];
}

function idleFinding({ denies, kind }: RuleList, { path }: WrittenRule): Finding {
  if (!denies) {
    const message = 'This grant adds nothing: other grants cover it, or denials overrule it.';
    return { code: 'redundant-grant', path, message };
  }
  const message =
    kind === 'group'
      ? 'This denial denies nothing: the group does not have what it takes away. It does not limit permissions, settings or other groups.'
      : `This ${kind === 'setting' ? 'limit' : kind} denies nothing that the others leave open.`;
  return { code: 'useless-denial', path, message };
}

function missingReason({ path, definition }: WrittenRule): Finding[] {
  const message = 'This restriction has no reason, so users are not told why it holds.';
  return definition.reason ? [] : [{ code: 'missing-reason', path, message }];
}

function unreadableSubjects(policy: Policy): Finding[] {
  const model = modelOf(policy);
  const holders = [
    ...Object.keys(model.groups).flatMap((id) => [groupRules(model, id), writableRules(model, id)]),
    ...model.extras.map(({ allow, deny }) => stack(deny, allow)),
  ].map((rulesOn) => standingOf(policy, stack(model.restrictions, rulesOn)));

  return Object.entries(model.subjects).flatMap(([subject, info]): Finding[] => {
    // A subject that can be written without reading may be meant never to be read.
    const needsRead = info.actions.includes('read') && info.writeImpliesRead !== false;
    const isReached = holders.some(({ holdingOn }) =>
      (needsRead ? ['read'] : info.actions).some(
        (action) => accessByField(holdingOn(subject), action)(WHOLE).records.length > 0,
      ),
    );
    const message = `No group, permission or setting can ${needsRead ? 'read' : 'use'} ${info.label}.`;
    return isReached ? [] : [{ code: 'unreadable-subject', path: `subjects.${subject}`, message }];
  });
}
