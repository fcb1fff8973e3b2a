import type { Outline } from '../records/outline.ts';
import type { Ability } from '../types/ability.ts';
import type { CodedDecision, ReasonCode } from '../types/decision.ts';
import type { AbilityOptions, Policy } from '../types/policy.ts';
import { BaseAbility } from './base.ts';

/** Why there is no user to decide for. */
export type Absence = Extract<ReasonCode, 'loading' | 'signedOut' | 'profileNotValid'>;

const NO_FIELDS: Outline = { declared: [], named: [], hasParts: () => false, allows: () => false };

class NobodysAbility extends BaseAbility {
  readonly profile = null;
  readonly #absence: Absence;

  constructor(policy: Policy, absence: Absence, options: AbilityOptions) {
    super(policy.subjects, options.formatReason);
    this.#absence = absence;
  }

  allows(): boolean {
    return false;
  }

  explain(): CodedDecision {
    return this.decide({ code: this.#absence });
  }

  explainDraft(): CodedDecision {
    return this.explain();
  }

  outline(): Outline {
    return NO_FIELDS;
  }

  override relevantRuleFor(): null {
    return null;
  }

  override update(): never {
    throw new Error('An ability is immutable. Pass a new profile instead.');
  }
}

/** An ability with no profile, which denies everything for one reason. */
export function abilityOfNobody(
  policy: Policy,
  absence: Absence,
  options: AbilityOptions = {},
): Ability {
  return new NobodysAbility(policy, absence, options) as unknown as Ability;
}
