import { Ability as CaslAbility, ForbiddenError, type MongoAbility } from '@casl/ability';
import { createCaslView, owners } from './decide/casl-view.ts';
import {
  type ActionCheck,
  type ActiveRule,
  allowsRecord,
  type Check,
  decidingRule,
  fieldCheck,
} from './decide/check.ts';
import { decide, denial } from './decide/decision.ts';
import { changedPaths, dataOf, pickReadable } from './decide/records.ts';
import type { Rulebook } from './decide/rulebook.ts';
import { unknownName } from './read/input.ts';
import type { Decision, Write } from './types/ability.ts';
import type { QuestionOptions } from './types/names.ts';
import type { ParsedProfile } from './types/profile.ts';
import { isObject, isPlain } from './values.ts';

type CaslRules = ReturnType<MongoAbility['rulesFor']>;

/** The class behind the `Ability` type, which documents its methods. */
export class PolicyAbility extends (CaslAbility as new () => MongoAbility) {
  readonly #rulebook: Rulebook;
  readonly #absence: string;
  readonly #reported = new Set<string>();
  #casl: MongoAbility | undefined;

  /** `absence` is the reason for every denial when the rulebook has no profile. */
  constructor(rulebook: Rulebook, absence = '') {
    super();
    this.#rulebook = rulebook;
    this.#absence = absence;
  }

  static rulebookOf(ability: object): Rulebook {
    return (ability as PolicyAbility).#rulebook;
  }

  get profile(): ParsedProfile | null {
    return this.#rulebook.profile;
  }

  allows(action: string, subject: string, options?: QuestionOptions): boolean {
    const check = this.#check(action, subject, options);
    if (!check) return false;
    if (options == null || !('record' in options)) return check.allowed;
    return isObject(options.record) && allowsRecord(check, options.record);
  }

  explain(action: string, subject: string, options?: QuestionOptions): Decision {
    const check = this.#check(action, subject, options);
    if (!this.profile) return denial(this.#absence);
    if (!check) return denial('This is not in the policy.');
    const record = isObject(options?.record) ? options.record : undefined;
    if (options && 'record' in options && !record && check.allowed) {
      return denial('The record has not loaded.', check.conditional);
    }
    const rule = record ? decidingRule(check, record) : check.general;
    return decide(this.#rulebook, { action, subject, field: options?.field, record }, check, rule);
  }

  assert(action: string, subject: string, options?: QuestionOptions): void {
    const { allowed, reason: message } = this.explain(action, subject, options);
    // The error names the subject and leaves the record out, since errors end up in logs.
    const details = { message, action, subject, subjectType: subject, field: options?.field };
    if (!allowed) throw Object.assign(new ForbiddenError<MongoAbility>(this), details);
  }

  permittedFields(action: string, subject: string, options?: QuestionOptions): string[] {
    if (!this.allows(action, subject, options)) return [];
    const { declaredFields } = this.#rulebook.check(action, subject) as ActionCheck;
    return declaredFields.filter((field) => this.allows(action, subject, { ...options, field }));
  }

  filter(action: string, subject: string, records: readonly unknown[]): unknown[] {
    const check = this.#check(action, subject, undefined);
    return check ? records.filter((record) => isObject(record) && allowsRecord(check, record)) : [];
  }

  redact(subject: string, record: object | null | undefined): object | null {
    if (!this.allows('read', subject, { record })) return null;
    const check = this.#rulebook.check('read', subject) as ActionCheck;
    const { declaredFields } = check;
    // A class may keep hidden values under other keys, such as `dataValues` or `_ssn`.
    const rest = declaredFields[0] && !isPlain(record) ? {} : undefined;
    return pickReadable(dataOf(record as object, declaredFields, rest), check, (field) =>
      this.allows('read', subject, { record, field }),
    );
  }

  checkWrite(subject: string, write: Write<object>): Decision {
    const { before, after } = write;
    const action = 'before' in write ? 'update' : 'create';
    const states = action === 'update' ? [before, after] : [after];
    const refusal = (field?: string): Decision | undefined => {
      const denied = states
        .map((record) => this.explain(action, subject, { record, field }))
        .filter(({ allowed }) => !allowed);
      return denied.find(({ source }) => source.kind === 'restriction') ?? denied[0];
    };
    let refused = refusal();
    if (refused) return refused;
    const check = this.#rulebook.check(action, subject) as ActionCheck;
    const { declaredFields } = check;
    const changed = changedPaths(
      dataOf(before ?? {}, declaredFields),
      dataOf(after, declaredFields),
      check,
    );
    for (const field of changed) {
      // Some databases take a dotted key as a path, and would change what no condition has seen.
      refused ??=
        field in after && /[.[]/.test(field) ? denial('The record is not valid.') : refusal(field);
    }
    return refused ?? this.explain(action, subject, { record: after });
  }

  override can(action: string, subject: unknown, field?: string): boolean {
    return this.#rule(action, subject, field)?.denies === false;
  }

  override relevantRuleFor(action: string, subject: unknown, field?: string): CaslRules[0] | null {
    const rule = this.#rule(action, subject, field);
    const written = rule && this.possibleRulesFor(action, rule.subject);
    return written?.find((own) => owners.get(own.origin) === rule) ?? null;
  }

  override get rules(): MongoAbility['rules'] {
    return this.#view().rules;
  }

  override possibleRulesFor(action: string, subject: unknown): CaslRules {
    return this.#view().possibleRulesFor(action, subject as string);
  }

  override rulesFor(action: string, subject: unknown, field?: string): CaslRules {
    return this.#view().rulesFor(action, subject as string, field);
  }

  override actionsFor(subject: unknown): string[] {
    return this.#view().actionsFor(subject as string);
  }

  override update(): never {
    throw new Error('An ability is immutable.');
  }

  #view(): MongoAbility {
    this.#casl ??= createCaslView(this.#rulebook);
    return this.#casl;
  }

  /** Decides a question in CASL's form, where the subject is a name or a tagged record. */
  #rule(action: string, subject: unknown, field: string | undefined): ActiveRule | undefined {
    let type = '';
    try {
      type = this.detectSubjectType(subject as string) as string;
    } catch {
      // A forged tag, or an object with no class: it has no subject, and is denied as undeclared.
    }
    const check = this.#check(action, type, { field });
    if (typeof subject !== 'object') return check?.general;
    return check && isObject(subject) ? decidingRule(check, subject) : undefined;
  }

  #check(action: string, subject: string, options: QuestionOptions | undefined): Check | undefined {
    const check = this.#rulebook.check(action, subject);
    if (!check) return this.#report(action, subject);
    if (options == null) return check;
    const { field } = options;
    if (typeof field === 'string') return fieldCheck(check, field);
    // A record passed in place of the options must not turn into "for some record?".
    const wellFormed =
      field === undefined &&
      typeof options === 'object' &&
      ('record' in options || 'field' in options || Object.keys(options).length === 0);
    return wellFormed ? check : this.#report(action, subject);
  }

  /** Tells a developer, once, why a question could not be asked. */
  #report(action: string, subject: string): undefined {
    if (process.env.NODE_ENV !== 'production') {
      const { subjects } = this.#rulebook.model;
      const actions = typeof subject === 'string' ? subjects[subject]?.actions : undefined;
      let problem = 'the options must be { record, field }, with the field as text.';
      if (subject === 'Object')
        problem = 'this record has no tag. Use allows(action, subject, { record }).';
      else if (!actions) problem = unknownName('subject', subject, Object.keys(subjects));
      else if (!actions.includes(action))
        problem = unknownName(`${subject} action`, action, actions);
      if (this.#reported.size < 100 && !this.#reported.has(problem)) {
        this.#reported.add(problem);
        console.error(`Rolecall denied a question: ${problem}`);
      }
    }
  }
}
