import { actionLabel } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';

export function actionInWords(policy: Policy, row: { action: string; subject: string }): string {
  return actionLabel(policy.subjects[row.subject], row.action);
}

/** MDX is not type-checked, so a block says what it lacks. */
export function requirePolicy(block: string, policy: Policy | undefined): void {
  if (!policy?.abilityFor) throw new TypeError(`<${block}> needs your policy: policy={policy}.`);
  if (Object.keys(policy.subjects).length > 0) return;
  throw new Error(`<${block}> has nothing to ask about. Give fromCasl your subjects and actions.`);
}
