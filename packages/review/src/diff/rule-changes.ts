import { unique } from '@rolecall/core/internal';
import { includes, unshared } from '../analyse/access.ts';
import { type Shift, shiftsOf } from '../analyse/compare.ts';
import { fieldsToAsk, lookAlikesToAsk, OTHER, WHOLE } from '../analyse/fields.ts';
import type { Standing } from '../analyse/holders.ts';
import type { Topic } from '../analyse/wildcards.ts';
import { describeAccess } from '../wording/access.ts';
import { describeChange } from '../wording/changes.ts';
import { describeFields, nameFields } from '../wording/fields.ts';
import { describeLongLists } from '../wording/long-lists.ts';
import { deed, type Labels, nounOf } from '../wording/text.ts';
import { asGain, type Change, EFFECTS, type Effect } from './change.ts';

/** One effect on one action, and what is needed to put it into words. */
interface Context extends Topic {
  readonly effect: Effect;
  readonly labels: Labels;
  /** The fields that a sentence can name. */
  readonly fields: ReadonlySet<string>;
}

/** The changes to each action of a subject, in the policy's order. */
export function ruleChanges(before: Standing, after: Standing, subject: string): Change[] {
  const holdings = [before.holdingOn(subject), after.holdingOn(subject)] as const;
  if (holdings.every(({ branches }) => branches.every(({ rules }) => rules.length === 0)))
    return [];
  const infos = [after, before].flatMap(({ policy }) => policy.subjects[subject] ?? []);
  const fields = new Set(fieldsToAsk([holdings[1], holdings[0]]));
  const asked = [...fields, ...lookAlikesToAsk(holdings)];

  return unique(infos.flatMap((info) => info.actions)).flatMap((action) => {
    const shifts = shiftsOf(...holdings, action, asked);
    return EFFECTS.flatMap((effect) => {
      const context = { subject, action, effect, labels: infos[0], fields };
      const own = shifts.filter(({ gains, loses }) => (effect === 'gained' ? gains : loses));
      return worthTelling(context, own).map((shift) => changeOf(context, shift));
    });
  });
}

/** One shift for each set of fields that went from the same records to the same records. */
function worthTelling({ labels, fields }: Context, shifts: readonly Shift[]): Shift[] {
  const alike = new Map<string, Shift>();
  for (const shift of shifts) {
    const key = [shift.before, shift.after].map((side) => describeAccess(labels, side)).join('\n');
    const earlier = alike.get(key) ?? { ...shift, fields: [] };
    const named = shift.fields.filter((field) => fields.has(field));
    alike.set(key, { ...earlier, fields: earlier.fields.concat(named) });
  }
  // The record as a whole, and look-alikes, follow from the fields unless none of those changed.
  const all = [...alike.values()];
  const ofFields = all.filter((shift) => shift.fields.some((field) => field !== WHOLE));
  return ofFields.length > 0 ? ofFields : all;
}

function changeOf(context: Context, shift: Shift): Change {
  const { subject, action, effect, labels } = context;
  const { fields, aside } = fieldsOf(context, shift.fields);
  const [before, after] = [
    describeAccess(labels, shift.before),
    describeAccess(labels, shift.after),
  ];
  const change = { subject, action, effect, ...(fields && { fields }), before, after };
  const doing = (amount: string): string =>
    deed(labels, action, nounOf(labels, subject, amount)) + aside;

  const [less, more] = asGain(effect, unshared(shift.before), unshared(shift.after));
  const isGain = effect === 'gained';
  const hasPlaces = [...less.records, ...more.records].some(({ places }) => places);
  if (hasPlaces && includes(less, more)) {
    const description = `May ${isGain ? 'now' : 'no longer'} ${doing('')} in several places at once, if there are any.`;
    return { ...change, only: 'sharedRecords', description };
  }
  const isOneWay = includes(more, less);
  const edits = describeLongLists(labels, shift.before.records, shift.after.records);
  return {
    ...change,
    description: describeChange({ isGain, isOneWay, before, after, doing, edits }),
  };
}

/** The names of the fields that changed, unless all did, and the words in brackets that give them. */
function fieldsOf(
  { labels, fields: all }: Context,
  changed: readonly string[],
): { fields?: string[]; aside: string } {
  if (changed.length === 0)
    return { fields: [OTHER], aside: ' (other spellings of a denied field)' };
  const own = new Set(changed);
  const others = [...all].filter((field) => field !== WHOLE && !own.has(field));
  if (others.length === 0) return { aside: '' };
  const fields = nameFields(changed, [...all]);
  if (fields.length === 0) return { fields, aside: '' };
  if (own.has(OTHER) && (own.has(WHOLE) || fields.includes(OTHER))) {
    const rest = describeFields(labels, nameFields(others, [...all]));
    return { fields, aside: ` (all fields but ${rest})` };
  }
  const noun = fields.length > 1 ? 'fields' : 'field';
  return { fields, aside: ` (${noun}: ${describeFields(labels, fields)})` };
}
