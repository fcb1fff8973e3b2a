import { Ability as CaslAbility, ForbiddenError, type MongoAbility } from '@casl/ability';
import { mayBeDevelopment } from '../environment.ts';
import type { Table } from '../model.ts';
import { isObject } from '../objects.ts';
import { decisionOf, type Finding } from '../reasons/finding.ts';
import type { Outline } from '../records/outline.ts';
import { redactRecord } from '../records/redact.ts';
import type { ActiveTransition } from '../records/transitions.ts';
import { decideWrite } from '../records/write.ts';
import type { Write } from '../types/ability.ts';
import type { CodedDecision, FormatReason } from '../types/decision.ts';
import type { QuestionOptions } from '../types/names.ts';
import type { SubjectInfo } from '../types/policy.ts';
import type { ParsedProfile } from '../types/profile.ts';
import { reportUnreadable } from './report.ts';

/** A question about a record that is still being filled in. */
export interface Draft {
  readonly action: string;
  readonly subject: string;
  readonly record: object;
  readonly field: string;
}

/**
 * What abilities of every kind share, and all that gates and tools rely on beyond the `Ability` type,
 * which documents the public methods. A kind says how a question is decided; the rest follows here.
 */
export abstract class BaseAbility extends (CaslAbility as new () => MongoAbility) {
  readonly #subjects: Table<SubjectInfo>;
  readonly #formatReason: FormatReason | undefined;

  constructor(subjects: Table<SubjectInfo>, formatReason: FormatReason | undefined) {
    super();
    this.#subjects = subjects;
    this.#formatReason = formatReason;
  }

  abstract get profile(): ParsedProfile | null;
  abstract allows(action: string, subject: string, options?: QuestionOptions): boolean;
  abstract explain(action: string, subject: string, options?: QuestionOptions): CodedDecision;

  abstract outline(action: string, subject: string): Outline;

  /**
   * Whether a draft could yet be allowed: here, and only here, a missing value is given the benefit
   * of the doubt. It guides a form, and never decides a save.
   */
  abstract explainDraft(draft: Draft): CodedDecision;

  /**
   * Decides a field as a part of a record's data: with all that it holds, and within what holds it.
   * A written policy means just that by a field. To CASL, `address` and `address.city` are unrelated.
   */
  explainPart(action: string, subject: string, options: QuestionOptions): CodedDecision {
    return this.explain(action, subject, options);
  }

  /** The answer of `explainPart`, for a kind where it may differ from that of `allows`. */
  allowsPart?(action: string, subject: string, options: QuestionOptions): boolean;

  transitionsOn(_subject: string): readonly ActiveTransition[] {
    return [];
  }

  /**
   * All that its answers and reasons on a subject are made from, to compare with that of another
   * ability of the policy. Absent or `undefined` where that cannot be told.
   */
  basisOf?(subject: string): readonly unknown[] | undefined;

  /** For a kind that can change in place: gives the ability under a new identity after each change. */
  watchUpdates?(listener: (renewed: object) => void): () => void;

  infoOn(subject: string): SubjectInfo | undefined {
    return this.#subjects[subject];
  }

  /** Puts a finding into words, the user's own if they gave `formatReason`. */
  decide(finding: Finding): CodedDecision {
    return decisionOf(finding, this.#formatReason);
  }

  assert(action: string, subject: string, options?: QuestionOptions): void {
    const { allowed, reason: message } = this.explain(action, subject, options);
    // The error names the subject and leaves the record out, since errors end up in logs.
    const details = { message, action, subject, subjectType: subject, field: options?.field };
    if (!allowed) throw Object.assign(new ForbiddenError<MongoAbility>(this), details);
  }

  permittedFields(action: string, subject: string, options?: QuestionOptions): string[] {
    if (!this.allows(action, subject, options)) return [];
    const declared = this.infoOn(subject)?.fields ?? [];
    return declared.filter((field) => this.allows(action, subject, { ...options, field }));
  }

  filter(action: string, subject: string, records: readonly unknown[]): unknown[] {
    return records.filter((record) => this.allows(action, subject, { record: record as object }));
  }

  redact(subject: string, record: object | null | undefined): object | null {
    if (!this.allows('read', subject, { record }) || !isObject(record)) return null;
    const copy = redactRecord(record, this.outline('read', subject));
    if (mayBeDevelopment && process.env.NODE_ENV !== 'production' && !copy)
      reportUnreadable(this, subject);
    return copy ?? null;
  }

  checkWrite(subject: string, write: Write<object>): CodedDecision {
    return decideWrite(this, subject, write);
  }
}
