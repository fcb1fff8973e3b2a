import { isBeneath, withoutIndexes } from '../fields.ts';
import type { Layer, Model } from '../model.ts';
import type { ReadProfile } from '../read/profile.ts';
import type { ParsedProfile } from '../types/profile.ts';
import { bindRule } from './bind.ts';
import { type ActionCheck, type ActiveRule, activate, compileAction } from './check.ts';
import { layersFor } from './layers.ts';
import type { Shape } from './records.ts';

interface SubjectRules {
  readonly rules: readonly ActiveRule[];
  readonly checks: Map<string, ActionCheck>;
}

/** The rules of one profile. A subject is bound, and an action compiled, when first asked about. */
export class Rulebook {
  readonly model: Model;
  readonly profile: ParsedProfile | null;
  readonly #layers: readonly Layer[];
  readonly #subjects = new Map<string, SubjectRules>();

  /** With no profile there are no rules, and everything is denied. */
  constructor(model: Model, read?: ReadProfile) {
    this.model = model;
    this.profile = read?.profile ?? null;
    this.#layers = read ? layersFor(model, read) : [];
  }

  /** The rules on a subject, the highest first. */
  rulesOn(subject: string): readonly ActiveRule[] {
    return this.#subject(subject)?.rules ?? [];
  }

  /** The compiled check, or `undefined` if the policy does not declare the action on the subject. */
  check(action: string, subject: string): ActionCheck | undefined {
    return this.#subjects.get(subject)?.checks.get(action) ?? this.#compile(action, subject);
  }

  shapeOf(subject: string): Shape {
    const named = this.rulesOn(subject).flatMap((rule) => rule.fields ?? []);
    return {
      declaredFields: this.model.subjects[subject]?.fields ?? [],
      hasParts: (path) => named.some((field) => isBeneath(field, withoutIndexes(path))),
    };
  }

  #compile(action: string, subject: string): ActionCheck | undefined {
    const entry = this.#subject(subject);
    const info = entry && this.model.subjects[subject];
    if (!entry || !info?.actions.includes(action)) return undefined;
    const check = compileAction(entry.rules, action, info.fields);
    entry.checks.set(action, check);
    return check;
  }

  #subject(subject: string): SubjectRules | undefined {
    let entry = this.#subjects.get(subject);
    if (!entry && typeof subject === 'string' && subject in this.model.subjects) {
      const rules: ActiveRule[] = [];
      for (const layer of this.#layers) {
        for (const rule of layer.get(subject) ?? []) {
          const bound = bindRule(rule, this.profile as ParsedProfile);
          if (bound) rules.push(activate(bound));
        }
      }
      entry = { rules, checks: new Map() };
      this.#subjects.set(subject, entry);
    }
    return entry;
  }
}
