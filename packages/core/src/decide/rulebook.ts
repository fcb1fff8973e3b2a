import type { Layer, Model } from '../model.ts';
import type { ReadProfile } from '../read/profile.ts';
import type { ParsedProfile } from '../types/profile.ts';
import { table } from '../values.ts';
import { bindRule } from './bind.ts';
import { type ActionCheck, type ActiveRule, compileAction } from './check.ts';
import { layersFor } from './layers.ts';

/** The rules of one profile. A subject is bound, and an action compiled, when first asked about. */
export class Rulebook {
  declare readonly model: Model;
  declare readonly profile: ParsedProfile | null;
  readonly #layers: readonly Layer[];
  readonly #rules = table<ActiveRule[]>();
  readonly #checks = table<Record<string, ActionCheck>>();

  /** With no profile there are no rules, and everything is denied. */
  constructor(model: Model, read?: ReadProfile) {
    this.model = model;
    this.profile = read?.profile ?? null;
    this.#layers = read ? layersFor(model, read) : [];
  }

  /** The rules on a declared subject, the highest first. */
  rulesOn(subject: string): readonly ActiveRule[] {
    return (this.#rules[subject] ??= this.#layers
      .flatMap((layer) => layer.get(subject) ?? [])
      .flatMap((rule) => bindRule(rule, this.profile as ParsedProfile) ?? []));
  }

  /** The compiled check, or `undefined` if the policy does not declare the action on the subject. */
  check(action: string, subject: string): ActionCheck | undefined {
    return this.#checks[subject]?.[action] ?? this.#compile(action, subject);
  }

  #compile(action: string, subject: string): ActionCheck | undefined {
    const info = this.model.subjects[subject];
    if (!info?.actions.includes(action)) return undefined;
    const checks = (this.#checks[subject] ??= table());
    return (checks[action] = compileAction(this.rulesOn(subject), action, info.fields));
  }
}
