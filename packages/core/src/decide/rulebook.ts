import type { Layer, Model } from '../model.ts';
import type { ReadProfile } from '../read/profile.ts';
import type { ParsedProfile } from '../types/profile.ts';
import { bindRule } from './bind.ts';
import { type ActionCheck, type ActiveRule, compileAction } from './check.ts';
import { layersFor } from './layers.ts';

/** The rules of one profile. A subject is bound, and an action compiled, when first asked about. */
export class Rulebook {
  declare readonly model: Model;
  declare readonly profile: ParsedProfile | null;
  readonly #layers: readonly Layer[];
  readonly #rules = new Map<string, ActiveRule[]>();
  readonly #checks = new Map<string, Map<string, ActionCheck>>();

  /** With no profile there are no rules, and everything is denied. */
  constructor(model: Model, read?: ReadProfile) {
    this.model = model;
    this.profile = read?.profile ?? null;
    this.#layers = read ? layersFor(model, read) : [];
  }

  /** The rules on a declared subject, the highest first. */
  rulesOn(subject: string): readonly ActiveRule[] {
    let rules = this.#rules.get(subject);
    if (!rules) {
      rules = [];
      for (const layer of this.#layers) {
        for (const rule of layer.get(subject) ?? []) {
          const bound = bindRule(rule, this.profile as ParsedProfile);
          if (bound) rules.push(bound);
        }
      }
      this.#rules.set(subject, rules);
    }
    return rules;
  }

  /** The compiled check, or `undefined` if the policy does not declare the action on the subject. */
  check(action: string, subject: string): ActionCheck | undefined {
    return this.#checks.get(subject)?.get(action) ?? this.#compile(action, subject);
  }

  #compile(action: string, subject: string): ActionCheck | undefined {
    const info = typeof subject === 'string' ? this.model.subjects[subject] : undefined;
    if (!info?.actions.includes(action)) return undefined;
    const check = compileAction(this.rulesOn(subject), action, info.fields);
    this.#checks.set(subject, (this.#checks.get(subject) ?? new Map()).set(action, check));
    return check;
  }
}
