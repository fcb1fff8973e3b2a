import { PolicyAbility } from './ability.ts';
import type { Ability } from './types/ability.ts';

/** The fields that an ability's policy declares for a subject. None, if it lacks the subject. */
export function declaredFieldsOf(ability: Ability, subject: string): readonly string[] {
  return PolicyAbility.rulebookOf(ability).model.subjects[subject]?.fields ?? [];
}
