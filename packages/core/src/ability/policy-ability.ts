import type { MongoAbility } from '@casl/ability';
import { caslRulesOf } from '../casl/rules.ts';
import { subjectTypeOf } from '../casl/tags.ts';
import { CaslView, type ViewRules } from '../casl/view.ts';
import {
  allowsRecord,
  type Check,
  compileCheck,
  hopefulRule,
  isGrant,
  keepRules,
} from '../decide/check.ts';
import { explainRuling } from '../decide/explain.ts';
import type { Rulebook } from '../decide/rulebook.ts';
import { type Asked, type Ruling, ruleOnWildcard, rulingOf } from '../decide/wildcards.ts';
import { mayBeDevelopment } from '../environment.ts';
import { isBeneath, lookOf, withoutIndexes } from '../fields.ts';
import { isObject } from '../objects.ts';
import type { Outline } from '../records/outline.ts';
import type { ActiveTransition } from '../records/transitions.ts';
import type { CodedDecision, FormatReason } from '../types/decision.ts';
import type { QuestionOptions } from '../types/names.ts';
import type { ParsedProfile } from '../types/profile.ts';
import { BaseAbility, type Draft } from './base.ts';
import { isWellFormed } from './options.ts';
import { reportMisspeltField, reportQuestion } from './report.ts';

/** The ability of a profile under a policy that is written as data. */
export class PolicyAbility extends BaseAbility {
  readonly #rulebook: Rulebook;
  // CASL's form is written only when its tools ask for it, so plain checks never pay for it.
  #rules: MongoAbility['rules'] | undefined;
  #view: CaslView | undefined;

  constructor(rulebook: Rulebook, formatReason?: FormatReason) {
    super(rulebook.model.subjects, formatReason);
    this.#rulebook = rulebook;
  }

  static rulebookOf(ability: object): Rulebook {
    return (ability as PolicyAbility).#rulebook;
  }

  get profile(): ParsedProfile {
    return this.#rulebook.profile;
  }

  allows(action: string, subject: string, options?: QuestionOptions): boolean {
    const check =
      options == null
        ? this.#rulebook.check(action, subject)?.whole
        : this.#check(action, subject, options);
    if (!check) return this.explain(action, subject, options).allowed;
    if (options == null || !('record' in options)) return check.allowed;
    return isObject(options.record) && allowsRecord(check, options.record);
  }

  explain(action: string, subject: string, options?: QuestionOptions): CodedDecision {
    const record = isObject(options?.record) ? options.record : undefined;
    const ruling = this.#ruling({ action, subject, field: options?.field, record }, options);
    if (!ruling) return this.decide({ code: 'notInPolicy' });
    if (options && 'record' in options && !record && isGrant(ruling.rule)) {
      return this.decide({ code: 'recordNotLoaded', conditional: ruling.check.conditional });
    }
    return this.decide(explainRuling(this.#rulebook, ruling));
  }

  explainDraft(draft: Draft): CodedDecision {
    const check = this.#check(draft.action, draft.subject, draft);
    if (!check) return this.explain(draft.action, draft.subject);
    const rule = hopefulRule(check, draft.record);
    return this.decide(explainRuling(this.#rulebook, { asked: draft, check, rule }));
  }

  /** Decides a declared action with no denials but the scopes, which a restriction would outrank. */
  explainReach(action: string, subject: string, record: object): CodedDecision {
    const { rules } = this.#rulebook.check(action, subject)!;
    const check = compileCheck(keepRules(rules, (rule) => isGrant(rule) || !!rule.scope));
    return this.decide(explainRuling(this.#rulebook, rulingOf({ action, subject, record }, check)));
  }

  override filter(action: string, subject: string, records: readonly unknown[]): unknown[] {
    const check = this.#check(action, subject, undefined);
    if (!check) return super.filter(action, subject, records);
    // Not through `allowsRecord`: a call of its own is one that the engine can inline.
    const { decidingRule } = check;
    const kept: unknown[] = [];
    for (const record of records) {
      if (isObject(record) && isGrant(decidingRule(record))) kept.push(record);
    }
    return kept;
  }

  outline(action: string, subject: string): Outline {
    const check = this.#rulebook.check(action, subject);
    const named = check?.named ?? [];
    return {
      declared: this.infoOn(subject)?.fields ?? [],
      named,
      hasParts: (path) => named.some((own) => isBeneath(lookOf(own), lookOf(withoutIndexes(path)))),
      allows: (record, field) => !!check && allowsRecord(check.field(field), record),
    };
  }

  override transitionsOn(subject: string): readonly ActiveTransition[] {
    return this.#rulebook.transitionsOn(subject);
  }

  override basisOf(subject: string): readonly unknown[] | undefined {
    if (!this.infoOn(subject)) return undefined;
    const { group, writable, custom } = this.profile;
    // A compiled test is new each time, and says no more than `when` does.
    const rules = this.#rulebook.rulesOn(subject).map((rule) => ({ ...rule, test: undefined }));
    return [group, custom?.basedOn, writable, rules];
  }

  override detectSubjectType(subject?: unknown): string {
    return subjectTypeOf(subject, (given) => super.detectSubjectType(given as string) as string);
  }

  override can(action: string, subject: unknown, field?: string): boolean {
    return isGrant(this.#caslRuling(action, subject, field)?.rule);
  }

  override relevantRuleFor(action: string, subject: unknown, field?: string): ViewRules[0] | null {
    const rule = this.#caslRuling(action, subject, field)?.rule;
    return rule ? this.#caslView().ruleFor(rule) : null;
  }

  override get rules(): MongoAbility['rules'] {
    return (this.#rules ??= caslRulesOf(this.#rulebook));
  }

  override possibleRulesFor(action: string, subject: unknown): ViewRules {
    return this.#caslView().rulesOn(action, subject as string);
  }

  override rulesFor(action: string, subject: unknown, field?: string): ViewRules {
    return this.possibleRulesFor(action, subject).filter((rule) => rule.matchesField(field));
  }

  override actionsFor(subject: unknown): string[] {
    const actions = this.infoOn(subject as string)?.actions ?? [];
    return actions.filter((action) => this.allows(action, subject as string));
  }

  override update(): never {
    throw new Error('An ability is immutable. Pass a new profile instead.');
  }

  #caslView(): CaslView {
    return (this.#view ??= new CaslView(this.#rulebook));
  }

  /** Decides a question in CASL's form, where the subject is a name or a tagged record. */
  #caslRuling(action: string, subject: unknown, field: string | undefined): Ruling | undefined {
    const isRecord = typeof subject === 'object';
    if (subject === undefined || (isRecord && !isObject(subject))) return undefined;
    let type = '';
    try {
      type = this.detectSubjectType(subject);
    } catch {
      // A forged tag, or an object with no class: it has no subject, and is denied as undeclared.
    }
    const record = isRecord ? (subject as object) : undefined;
    return this.#ruling({ action, subject: type, field, record }, { field });
  }

  /** `undefined`, with an error in development, for a question that cannot be asked. */
  #ruling(asked: Asked, options: QuestionOptions | undefined): Ruling | undefined {
    const { action, subject } = asked;
    const check = this.#check(action, subject, options);
    if (check) return rulingOf(asked, check);
    const isWildcard = (action === 'manage' || subject === 'all') && isWellFormed(options);
    const ruling = isWildcard ? ruleOnWildcard(this.#rulebook, asked) : undefined;
    if (mayBeDevelopment && process.env.NODE_ENV !== 'production' && !ruling) {
      reportQuestion(this, this.#rulebook.model.subjects, action, subject);
    }
    return ruling;
  }

  /** The check for a well-formed question on a declared action and subject. */
  #check(action: string, subject: string, options: QuestionOptions | undefined): Check | undefined {
    const check = this.#rulebook.check(action, subject);
    if (!check || options == null) return check?.whole;
    const { field } = options;
    if (typeof field !== 'string') return isWellFormed(options) ? check.whole : undefined;
    const known = check.fields[field];
    if (known) return known;
    if (mayBeDevelopment && process.env.NODE_ENV !== 'production') {
      reportMisspeltField(this, subject, [...this.infoOn(subject)!.fields, ...check.named], field);
    }
    return check.field(field);
  }
}
