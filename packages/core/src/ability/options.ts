import type { QuestionOptions } from '../types/names.ts';

/** A record passed in place of the options must not turn into "for some record?". */
export function isWellFormed(options: QuestionOptions | undefined): boolean {
  if (options == null) return true;
  if (typeof options !== 'object') return false;
  if (options.field !== undefined) return typeof options.field === 'string';
  return 'record' in options || 'field' in options || Object.keys(options).length === 0;
}
