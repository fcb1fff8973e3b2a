// Which questions a call of an ability's method amounts to.
import { isObject, subjectName } from '@rolecall/core/internal';
import type { Ability, Question, QuestionOptions, Write } from 'rolecall';

type Reader = (ability: Ability, ...args: never[]) => Question[];

function ownForm(
  _ability: Ability,
  action: string,
  subject: string,
  options?: QuestionOptions,
): Question[] {
  return [{ ...options, action, subject }];
}

/** In CASL's form the subject is a name, a class, a record that tells its type, or left out. */
function caslForm(ability: Ability, action: string, about: unknown, field?: string): Question[] {
  if (!isObject(about)) return [{ action, subject: (about ?? 'all') as string, field }];
  const subject = ability.detectSubjectType(about as never) as string;
  return [{ action, subject, field, record: about }];
}

/** Under a policy from CASL, a gate may be given a class as its subject. */
export function withSubjectName(question: Question): Question {
  return { ...question, subject: subjectName(question.subject) };
}

const READERS: Record<string, Reader> = {
  allows: ownForm,
  explain: ownForm,
  assert: ownForm,
  permittedFields: ownForm,
  can: caslForm,
  cannot: caslForm,
  relevantRuleFor: caslForm,
  filter: (_ability, action: string, subject: string, records: readonly object[]) =>
    records.map((record) => ({ action, subject, record })),
  redact: (_ability, subject: string, record: object) => [{ action: 'read', subject, record }],
  checkWrite: (_ability, subject: string, write: Write<object>) => [
    'before' in write
      ? { action: 'update', subject, record: write.before }
      : { action: 'create', subject, record: write.after },
  ],
};

/** None for a method that asks nothing, or for a call that is too wrong to be read. */
export function questionsOfCall(ability: Ability, method: string, args: unknown[]): Question[] {
  if (!Object.hasOwn(READERS, method)) return [];
  try {
    const questions = (READERS[method] as Reader)(ability, ...(args as never[]));
    return questions
      .map(withSubjectName)
      .filter(({ action, subject, field = '' }) => ![action, subject, field].some(isNotText));
  } catch {
    // Watching must never break a call that works unwatched.
    return [];
  }
}

function isNotText(value: unknown): boolean {
  return typeof value !== 'string';
}
