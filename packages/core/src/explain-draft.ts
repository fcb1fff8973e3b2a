import { PolicyAbility } from './ability.ts';
import { fieldCheck } from './decide/check.ts';
import { decide } from './decide/decision.ts';
import type { Ability, Decision } from './types/ability.ts';

/**
 * Whether a record that is still being filled in could yet be allowed: here, and only here, a
 * missing value is given the benefit of the doubt. It guides a form, and never decides a save.
 */
export function explainDraft(
  ability: Ability,
  draft: { action: string; subject: string; record: object; field: string },
): Decision {
  const { action, subject, record, field } = draft;
  const rulebook = PolicyAbility.rulebookOf(ability);
  const actionCheck = rulebook.check(action, subject);
  if (!actionCheck || !rulebook.profile) return ability.explain(action, subject);
  const check = fieldCheck(actionCheck, field);
  const rule = check.rules.find(({ test, denies }) => !test || (test(record) ?? !denies));
  return decide(rulebook, draft, check, rule);
}
