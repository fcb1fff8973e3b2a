import {
  BaseAbility,
  type CaslEvidence,
  type Draft,
  decideWrite,
  hasMode,
  isObject,
  isWellFormed,
  reportOnce,
} from '@rolecall/core/internal';
import type {
  CodedDecision,
  FormatReason,
  ParsedProfile,
  Policy,
  QuestionOptions,
  Write,
} from 'rolecall';
import { findingOf, type Ruling } from './explain.ts';
import { FieldTree } from './field-tree.ts';
import { gapAbove, hopefulRule } from './gaps.ts';
import { nameOf, SubjectTypes } from './subject-types.ts';
import { decidingRule, isGrant, type TeamAbility, type TeamRule } from './team.ts';
import { warnOfGap } from './warnings.ts';

/** Rolecall's checks, answered by a team's own CASL ability. CASL's methods go straight to it. */
export class CaslBackedAbility extends BaseAbility {
  readonly profile: ParsedProfile;
  readonly #policy: Policy;
  readonly #own: TeamAbility;
  readonly #types: SubjectTypes;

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
  }

  allows(action: string, subject: string, options?: QuestionOptions): boolean {
    const record = options?.record;
    const isPlainQuestion = isAskable(action, subject, options) && !lacksRecord(options);
    if (!isPlainQuestion) return this.explain(action, subject, options).allowed;
    const type = this.#types.find(subject, record ?? undefined);
    const rules = this.#own.rulesFor(action, type, options?.field);
    const rule = decidingRule(rules, record ?? type);
    if (hasMode && process.env.NODE_ENV !== 'production') {
      warnOfGap(this.#policy, { action, subject: nameOf(type), rules, rule }, record);
    }
    return isGrant(rule);
  }

  explain(action: string, subject: string, options?: QuestionOptions): CodedDecision {
    if (!isAskable(action, subject, options)) {
      if (hasMode && process.env.NODE_ENV !== 'production') {
        reportOnce(
          this,
          'Rolecall denied a question: it needs an action, a subject and, as options, { record, field }, with the field as text.',
        );
      }
      return this.decide({ code: 'notInPolicy' });
    }
    const ruling = this.#ruling(action, subject, options);
    if (hasMode && process.env.NODE_ENV !== 'production') {
      warnOfGap(this.#policy, ruling, options?.record);
    }
    const finding = findingOf(this.#policy, this.profile, ruling);
    if (!lacksRecord(options) || !isGrant(ruling.rule)) return this.decide(finding);
    return this.decide({ code: 'recordNotLoaded', conditional: finding.conditional ?? false });
  }

  explainDraft({ action, subject, record, field }: Draft): CodedDecision {
    const rules = this.#own.rulesFor(action, this.#types.find(subject, record), field);
    return this.#decision({ action, subject, field, rules, rule: hopefulRule(rules, record) });
  }

  outline(action: string, subject: string): FieldTree {
    const rules = this.#own.possibleRulesFor(action, this.#types.find(subject));
    return new FieldTree(rules, this.infoOn(subject)?.fields ?? []);
  }

  /** A write is refused at a place in the data, which may be denied by a rule on what holds it. */
  override checkWrite(subject: string, write: Write<object>): CodedDecision {
    const explain = (action: string, _: string, options?: QuestionOptions): CodedDecision => {
      const { record, field } = options ?? {};
      if (!record || !field) return this.explain(action, subject, options);
      const refusal = this.outline(action, subject).refusalAt(record, field);
      if (!refusal) return this.explain(action, subject, { record });
      const ruling = this.#ruling(action, subject, { record, field: refusal.path });
      return this.#decision({ ...ruling, rule: refusal.rule });
    };
    const judge = {
      explain,
      outline: this.outline.bind(this),
      transitionsOn: this.transitionsOn.bind(this),
      decide: this.decide.bind(this),
    };
    return decideWrite(judge, subject, write);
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
    if (hasMode && process.env.NODE_ENV !== 'production') this.#watch(action, subject, field);
    return this.#own.can(action, subject, field);
  }

  override relevantRuleFor(action: string, subject?: unknown, field?: string): never {
    if (hasMode && process.env.NODE_ENV !== 'production') this.#watch(action, subject, field);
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

  #ruling(action: string, subject: string, options: QuestionOptions | undefined): Ruling {
    const record = isObject(options?.record) ? options.record : undefined;
    const field = options?.field;
    const type = this.#types.find(subject, record);
    const rules = this.#own.rulesFor(action, type, field);
    const rule = decidingRule(rules, record ?? type);
    return { action, subject: nameOf(type), field, rules, rule };
  }

  #decision(ruling: Ruling): CodedDecision {
    return this.decide(findingOf(this.#policy, this.profile, ruling));
  }

  /** Flags a gap in a question that was asked in CASL's own form. */
  #watch(action: string, record: unknown, field: string | undefined): void {
    if (!isObject(record)) return;
    const type = this.#own.detectSubjectType(record);
    if (!type) return;
    const rules = this.#own.rulesFor(action, type, field);
    const rule: TeamRule | undefined = decidingRule(rules, record);
    warnOfGap(this.#policy, { action, subject: nameOf(type), rules, rule }, record);
  }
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
