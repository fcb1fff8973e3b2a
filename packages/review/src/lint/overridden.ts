import { type Model, modelOf, type Rule, toList } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';
import { widens } from '../analyse/compare.ts';
import { conditionOf } from '../analyse/conditions.ts';
import { type Fact, isChoice } from '../analyse/facts.ts';
import { holdingOf, stack } from '../analyse/holders.ts';
import { listOf, quote } from '../wording/text.ts';
import type { Finding } from './finding.ts';
import type { WrittenRule } from './lists.ts';

type Extra = Model['extras'][number];

/** A finding if a permission or a setting gives back some of what a group's denial takes away. */
export function overriddenDenial(
  policy: Policy,
  { path, layer, definition }: WrittenRule,
): Finding[] {
  // A denial of reading takes other actions with it, but it was not written for their sake.
  const named = toList(definition.action);
  const isNamed = (action: string): boolean => named.includes(action) || named.includes('manage');
  const denials = [...layer.keys()]
    .flatMap(stack(layer))
    .map((denial) => ({ ...denial, actions: denial.actions.filter(isNamed) }));
  const extras = modelOf(policy).extras.filter((extra) =>
    denials.some((denial) => overrides(policy, extra, denial)),
  );
  if (extras.length === 0) return [];
  const names = listOf(extras, 'and', ({ source, label }) => `the ${source.kind} ${quote(label)}`);
  const message = `This denial is overridden by ${names}. For a limit that no grant lifts, use a restriction (for everyone), or a setting’s deny or a profile’s custom.deny (for some users).`;
  return [{ code: 'overridden-denial', path, message }];
}

function overrides(policy: Policy, { allow, deny }: Extra, denial: Rule): boolean {
  const { subject } = denial;
  const grants = stack(allow)(subject).filter((grant) => !areApart(grant, denial));
  if (grants.length === 0) return false;
  const limits = stack(modelOf(policy).restrictions, deny)(subject);
  const asMeant = holdingOf(policy, subject, { rules: [...limits, denial, ...grants] });
  const asItIs = holdingOf(policy, subject, { rules: [...limits, ...grants] });
  return denial.actions.some((action) => widens(asMeant, asItIs, action));
}

/** Whether two rules want different values of one field. Only a list could meet both. */
function areApart(first: Rule, second: Rule): boolean {
  const choicesOf = ({ when }: Rule): Fact[] => conditionOf(when).facts.filter(isChoice);
  const differ = (own: Fact, other: Fact): boolean =>
    own.path === other.path &&
    [...own.list!.constants.keys()].every((key) => !other.list!.constants.has(key));
  return choicesOf(first).some((own) => choicesOf(second).some((other) => differ(own, other)));
}
