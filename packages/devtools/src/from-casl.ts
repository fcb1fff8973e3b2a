import type { Ability, Policy, Question } from 'rolecall';

export function isFromCasl(policy: Policy): boolean {
  return 'casl' in policy.definition;
}

export function caslRuleOf(ability: Ability, question: Question): object | undefined {
  return (ability as { caslRuleOf?(question: Question): object }).caslRuleOf?.(question);
}
