import { isObject } from '../objects.ts';

const TAG = '__caslSubjectType__';

/**
 * The subject that a record stands for. CASL 7 trusts only the tags of its own copy, so one made by
 * CASL 6 or by CommonJS is read here. `subject()` hides its tag from JSON, so a client cannot forge it.
 */
export function subjectTypeOf(subject: unknown, detect: (subject: unknown) => string): string {
  const tag = isObject(subject) ? Object.getOwnPropertyDescriptor(subject, TAG) : undefined;
  return tag && !tag.enumerable && typeof tag.value === 'string' ? tag.value : detect(subject);
}
