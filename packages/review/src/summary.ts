import type { Rule } from '@rolecall/core/internal';
import { accessByField, append, fieldsToAsk, isNone, OTHER, WHOLE } from './analyse/access.ts';
import { isEverything } from './analyse/reach.ts';
import { ALL_RECORDS, describeAccess, NO_ACCESS } from './wording/conditions.ts';
import { describeFields, nameFields } from './wording/fields.ts';
import { sentence } from './wording/text.ts';

/** How much of a subject an action reaches. */
type Summary = {
  readonly access: 'full' | 'partial' | 'none';
  readonly detail?: string;
};

/** Sums up what the rules on one subject allow for one action. */
export function summarize(
  rules: readonly Rule[],
  action: string,
  declared: readonly string[],
): Summary {
  const accessTo = accessByField(rules, action);
  if (isNone(accessTo(WHOLE))) return { access: 'none' };
  const fields = fieldsToAsk(declared, rules).filter((field) => field !== WHOLE);
  if (fields.every((field) => isEverything(accessTo(field).records))) return { access: 'full' };

  const byRecords = new Map<string, string[]>();
  for (const field of fields) append(byRecords, describeAccess(accessTo(field)), field);
  const usual = describeAccess(accessTo(OTHER));
  byRecords.delete(usual);
  const sentences = usual === ALL_RECORDS || usual === NO_ACCESS ? [] : [usual];
  for (const [records, own] of byRecords) {
    const names = describeFields(nameFields(own, fields));
    if (records === NO_ACCESS) sentences.push(`not these fields: ${names}`);
    else if (usual !== NO_ACCESS || byRecords.size > 1) sentences.push(`for ${names}: ${records}`);
    else
      sentences.push(...(records === ALL_RECORDS ? [] : [records]), `only these fields: ${names}`);
  }
  if (usual === NO_ACCESS && byRecords.size > 1) sentences.push('no other field');
  if (sentences.length === 0) sentences.push('no fields, though the section shows');
  return { access: 'partial', detail: sentences.map(sentence).join(' ') };
}
