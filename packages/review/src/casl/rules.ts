// The rules of a team's own CASL ability, read through methods that CASL 6 and 7 have in common.
import { isPlain, type SubjectType, subjectName, toList, unique } from '@rolecall/core/internal';
import type { Ability } from 'rolecall';
import type { Topic } from '../analyse/wildcards.ts';

export interface CaslRule {
  /** With aliases resolved. */
  readonly action: string | readonly string[];
  readonly inverted: boolean;
  readonly conditions?: unknown;
  readonly fields?: readonly string[] | undefined;
  matchesField(field: string | undefined): boolean;
}

interface CaslAbility {
  readonly rules: readonly {
    readonly action: string | readonly string[];
    readonly subject?: SubjectType | readonly SubjectType[];
  }[];
  possibleRulesFor(action: string, type: SubjectType): readonly CaslRule[];
}

export function hasConditions({ conditions }: CaslRule): boolean {
  return isPlain(conditions) ? Reflect.ownKeys(conditions).length > 0 : Boolean(conditions);
}

/** Whether the rule decides for every record and field, so that nothing gets past it. */
export function isFinal(rule: CaslRule): boolean {
  return !hasConditions(rule) && !rule.fields;
}

export class CaslRules {
  readonly ability: Ability;
  readonly #own: CaslAbility;
  readonly #types: readonly SubjectType[];

  constructor(ability: Ability) {
    this.ability = ability;
    this.#own = ability as unknown as CaslAbility;
    // A rule with no subject is on every subject.
    this.#types = unique(this.#own.rules.flatMap(({ subject }) => toList(subject || 'all')));
  }

  /** The actions on subjects that the rules name, whether the policy declares them or not. */
  get topics(): Topic[] {
    const actions = unique(this.#own.rules.flatMap(({ action }) => toList(action)));
    return this.#types.flatMap((type) => {
      const rules = actions.flatMap((action) => this.#own.possibleRulesFor(action, type));
      const named = unique(rules.flatMap(({ action }) => toList(action)));
      return named.map((action) => ({ action, subject: subjectName(type) }));
    });
  }

  /**
   * The rules that can decide a question, the highest first. There is a list for each type of that
   * name, since rules may use both a class and its name.
   */
  listsOn({ action, subject }: Topic): (readonly CaslRule[])[] {
    const types = this.#types.filter((type) => subjectName(type) === subject);
    return (types.length > 0 ? types : [subject]).map((type) => {
      const rules = this.#own.possibleRulesFor(action, type);
      const last = rules.findIndex(isFinal);
      return last < 0 ? rules : rules.slice(0, last + 1);
    });
  }

  /** The rules that bear on one field, or on the question that names none. */
  onField(question: Topic & { readonly field?: string | undefined }): CaslRule[] {
    return this.listsOn(question)
      .flat()
      .filter((rule) => rule.matchesField(question.field));
  }
}
