import { append, type SubjectType, subjectName, toList } from '@rolecall/core/internal';
import type { TeamAbility } from './team.ts';

/** Finds the class that a name stands for, where an ability's rules are written with classes. */
export class SubjectTypes {
  static readonly #known = new WeakMap<TeamAbility, SubjectTypes>();

  readonly #ability: TeamAbility;
  #byName: Map<string, SubjectType[]> | undefined;

  /** One for each ability, so that an ability which many profiles share gains no more listeners. */
  static of(ability: TeamAbility): SubjectTypes {
    const types = SubjectTypes.#known.get(ability) ?? new SubjectTypes(ability);
    SubjectTypes.#known.set(ability, types);
    return types;
  }

  private constructor(ability: TeamAbility) {
    this.#ability = ability;
    // Other listeners may ask a question on either side of the change.
    for (const event of ['update', 'updated']) ability.on(event, () => (this.#byName = undefined));
  }

  find(subject: string, record?: object): SubjectType {
    this.#byName ??= typesByName(this.#ability);
    const types = this.#byName.size > 0 ? this.#byName.get(subject) : undefined;
    if (!types) return subject;
    if (types.length === 1) return types[0]!;
    // Rules use the name for several types, and the ability knows which of them a record has.
    const detected = record && this.#ability.detectSubjectType(record);
    if (detected && types.includes(detected)) return detected;
    return types.includes(subject) ? subject : types[0]!;
  }
}

/** Empty where no rule has a class. */
function typesByName({ rules }: TeamAbility): Map<string, SubjectType[]> {
  const types = new Set(rules.flatMap(({ subject }) => toList(subject || [])));
  const byName = new Map<string, SubjectType[]>();
  if ([...types].every((type) => typeof type === 'string')) return byName;
  for (const type of types) append(byName, subjectName(type), type);
  return byName;
}
