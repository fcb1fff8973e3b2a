import {
  BaseAbility,
  type CaslEvidence,
  type Draft,
  isObject,
  isWellFormed,
  mayBeDevelopment,
  reportOnce,
  subjectName,
} from '@rolecall/core/internal';
import type { CodedDecision, FormatReason, ParsedProfile, Policy, QuestionOptions } from 'rolecall';
import { findingOf, type Ruling } from './explain.ts';
import { FieldTree, type Refusal, ruleOnPath } from './field-tree.ts';
import { gapAbove, matchesAtBest } from './gaps.ts';
import { SubjectTypes } from './subject-types.ts';
import { decidingRule, isGrant, type TeamAbility } from './team.ts';
import { type Watch, watchForGaps } from './warnings.ts';

/** Rolecall's checks, answered by a team's own CASL ability. CASL's methods go straight to it. */
export class CaslBackedAbility extends BaseAbility {
  readonly profile: ParsedProfile;
  readonly #policy: Policy;
  readonly #own: TeamAbility;
  readonly #types: SubjectTypes;
  /** Set in development. */
  readonly #watch: Watch | undefined;

  constructor(
    policy: Policy,
    profile: ParsedProfile,
    own: TeamAbility,
    formatReason: FormatReason | undefined,
  ) {
    super(policy.subjects, formatReason);
    this.profile = profile;
    this.#policy = policy;
    this.#own = own;
    this.#types = SubjectTypes.of(own);
    if (mayBeDevelopment && process.env.NODE_ENV !== 'production')
      this.#watch = watchForGaps(policy, own);
  }

  allows(action: string, subject: string, options?: QuestionOptions): boolean {
    if (!isAskable(action, subject, options) || lacksRecord(options)) {
      return this.explain(action, subject, options).allowed;
    }
    const record = options?.record ?? undefined;
    const type = this.#types.find(subject, record);
    this.#watch?.(action, type, record, options?.field);
    return isGrant(decidingRule(this.#own.rulesFor(action, type, options?.field), record ?? type));
  }

  explain(action: string, subject: string, options?: QuestionOptions): CodedDecision {
    if (!isAskable(action, subject, options)) {
      if (mayBeDevelopment && process.env.NODE_ENV !== 'production') {
        reportOnce(
          this,
          'Rolecall denied a question: it needs an action, a subject and, as options, { record, field }, with the field as text.',
        );
      }
      return this.decide({ code: 'notInPolicy' });
    }
    const ruling = this.#ruling(action, subject, options);
    const finding = findingOf(this.#policy, this.profile, ruling);
    if (!lacksRecord(options) || !isGrant(ruling.rule)) return this.decide(finding);
    return this.decide({ code: 'recordNotLoaded', conditional: finding.conditional ?? false });
  }

  override allowsPart(action: string, subject: string, options: QuestionOptions): boolean {
    return (
      this.allows(action, subject, recordIn(options)) && !this.#refusal(action, subject, options)
    );
  }

  override explainPart(action: string, subject: string, options: QuestionOptions): CodedDecision {
    const refusal = this.#refusal(action, subject, options);
    if (refusal) {
      const ruling = this.#ruling(action, subject, { ...options, field: refusal.path });
      return this.#decision({ ...ruling, rule: refusal.rule });
    }
    // CASL itself would deny `address.city` where it has granted only `address`.
    const decision = this.explain(action, subject, options);
    return decision.allowed ? decision : this.explain(action, subject, recordIn(options));
  }

  explainDraft({ action, subject, record, field }: Draft): CodedDecision {
    const type = this.#types.find(subject, record);
    const hopeful = this.#own
      .possibleRulesFor(action, type)
      .filter((rule) => matchesAtBest(rule, record));
    const rules = this.#own.rulesFor(action, type, field);
    return this.#decision({ action, subject, field, rules, rule: ruleOnPath(hopeful, field) });
  }

  outline(action: string, subject: string): FieldTree {
    const type = this.#types.find(subject);
    const declared = this.infoOn(subject)?.fields ?? [];
    return new FieldTree(this.#own.possibleRulesFor(action, type), declared, (record, path) =>
      this.#watch?.(action, type, record, path),
    );
  }

  /** What tools show of a decision. They reach it through the core's `caslRuleOf` and `caslGapOf`. */
  caslEvidence(action: string, subject: string, options: QuestionOptions): CaslEvidence {
    if (!isAskable(action, subject, options)) return {};
    const { rules, rule } = this.#ruling(action, subject, options);
    if (!rule || rule.inverted) return { rule: rule?.origin };
    if (lacksRecord(options)) return {};
    const gap = options.record ? gapAbove(rule, rules, options.record) : undefined;
    return { rule: rule.origin, gap: gap && { missing: gap.missing, denial: gap.denial.origin } };
  }

  override can(action: string, subject?: unknown, field?: string): boolean {
    this.#watch?.(action, undefined, subject, field);
    return this.#own.can(action, subject, field);
  }

  override relevantRuleFor(action: string, subject?: unknown, field?: string): never {
    this.#watch?.(action, undefined, subject, field);
    return this.#own.relevantRuleFor(action, subject, field) as never;
  }

  override get rules(): never {
    return this.#own.rules as never;
  }

  override possibleRulesFor(action: string, type: unknown): never {
    return this.#own.possibleRulesFor(action, type) as never;
  }

  override rulesFor(action: string, type: unknown, field?: string): never {
    return this.#own.rulesFor(action, type, field) as never;
  }

  override actionsFor(type: unknown): string[] {
    return this.#own.actionsFor(type);
  }

  override detectSubjectType(subject?: unknown): string {
    return this.#own.detectSubjectType(subject) as string;
  }

  override update(rules: unknown): this {
    this.#own.update(rules);
    return this;
  }

  override on(event: string, handler: unknown): () => void {
    return this.#own.on(event, handler);
  }

  override watchUpdates(listener: (renewed: object) => void): () => void {
    return this.on('updated', () => listener(renew(this)));
  }

  #ruling(action: string, subject: string, options: QuestionOptions | undefined): Ruling {
    const record = isObject(options?.record) ? options.record : undefined;
    const field = options?.field;
    const type = this.#types.find(subject, record);
    this.#watch?.(action, type, record, field);
    const rules = this.#own.rulesFor(action, type, field);
    const rule = decidingRule(rules, record ?? type);
    return { action, subject: subjectName(type), field, rules, rule };
  }

  #decision(ruling: Ruling): CodedDecision {
    return this.decide(findingOf(this.#policy, this.profile, ruling));
  }

  #refusal(
    action: string,
    subject: string,
    { record, field }: QuestionOptions,
  ): Refusal | undefined {
    return field ? this.outline(action, subject).refusalAt(record ?? undefined, field) : undefined;
  }
}

/** The same ability, with it and its methods under a new identity. */
function renew(ability: object): object {
  const methods = new Map<PropertyKey, unknown>();
  return new Proxy(ability, {
    get(target, key) {
      const value: unknown = Reflect.get(target, key);
      if (typeof value !== 'function' || key === 'constructor') return value;
      // Called on the proxy, a method could not reach its private fields.
      if (!methods.has(key)) methods.set(key, value.bind(target));
      return methods.get(key);
    },
  });
}

/** The same question, of the whole record. */
function recordIn(options: QuestionOptions): QuestionOptions {
  return { ...options, field: undefined };
}

/** CASL would answer a missing action or subject from `manage` or `all`. A class is a subject too. */
function isAskable(
  action: unknown,
  subject: unknown,
  options: QuestionOptions | undefined,
): boolean {
  const isSubject = typeof subject === 'string' || typeof subject === 'function';
  return typeof action === 'string' && isSubject && isWellFormed(options);
}

/** Whether the question is about a record that has not loaded. */
function lacksRecord(options: QuestionOptions | undefined): boolean {
  return options != null && !isObject(options.record) && 'record' in options;
}
