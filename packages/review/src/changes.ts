import type { Policy } from 'rolecall';
import { fieldsToAsk, OTHER, WHOLE } from './analyse/access.ts';
import { type Shift, shiftsOf } from './analyse/compare.ts';
import type { RulesOn } from './analyse/holders.ts';
import { ALL_RECORDS, describeAccess, describeLongLists, NO_ACCESS } from './wording/conditions.ts';
import { describeFields, nameFields } from './wording/fields.ts';
import { deed } from './wording/text.ts';

/** The part of a policy that a change is about, when two whole policies are compared. */
export interface Holder {
  /**
   * `writable` is what a group's members can be granted; `scope` is what a scope leaves open;
   * `custom` is the group `custom` based on the group `name`, and `ceiling` the most it can be granted.
   */
  readonly kind: 'group' | 'writable' | 'permission' | 'setting' | 'scope' | 'custom' | 'ceiling';
  /** The id of the group, permission, setting or scope. */
  readonly name: string;
  readonly label: string;
}

/** Access to one action on one subject that was gained or lost. */
export interface Change {
  /** Present when two whole policies are compared. */
  readonly holder?: Holder;
  readonly subject: string;
  readonly action: string;
  /** Where neither of two conditions is proven to hold the other, both effects are reported. */
  readonly effect: 'gained' | 'lost';
  /** Present when only some fields changed in this way. `*` stands for those that are not named. */
  readonly fields?: readonly string[];
  /** The records that were allowed, as a phrase: `no access`, `all records`, `only where…`. */
  readonly before: string;
  /** The records that are now allowed, as such a phrase. */
  readonly after: string;
  /** The change in plain sentences. */
  readonly description: string;
}

/** A policy, and someone's rules under it. */
export interface Standing {
  readonly policy: Policy;
  readonly rulesOn: RulesOn;
}

/** Every change from one standing to another, by subject and action in the policy's order. */
export function changesBetween(before: Standing, after: Standing): Change[] {
  const subjects = { ...after.policy.subjects, ...before.policy.subjects };
  return Object.keys(subjects).flatMap((subject) => {
    const infos = [after, before].flatMap(({ policy }) => policy.subjects[subject] ?? []);
    const [from, to] = [before.rulesOn(subject), after.rulesOn(subject)];
    if (from.length + to.length === 0) return [];
    const declared = infos.flatMap((info) => info.fields);
    const fields = fieldsToAsk(declared, [...from, ...to]);
    return [...new Set(infos.flatMap((info) => info.actions))].flatMap((action) => {
      const shifts = shiftsOf(from, to, action, fields);
      const topic = { subject, action, label: infos[0]?.label ?? subject, fields };
      return [
        ...changesOf(
          topic,
          'gained',
          shifts.filter(({ gains }) => gains),
        ),
        ...changesOf(
          topic,
          'lost',
          shifts.filter(({ loses }) => loses),
        ),
      ];
    });
  });
}

interface Topic {
  readonly subject: string;
  readonly action: string;
  readonly label: string;
  readonly fields: readonly string[];
}

/** One change for each set of fields that went from the same records to the same records. */
function changesOf(topic: Topic, effect: Change['effect'], shifts: readonly Shift[]): Change[] {
  const sets = new Map<string, Shift>();
  for (const shift of shifts) {
    const key = `${describeAccess(shift.before)}\n${describeAccess(shift.after)}`;
    const set = sets.get(key) ?? { ...shift, fields: [] };
    for (const field of shift.fields) set.fields.push(field);
    sets.set(key, set);
  }
  // What changed for the record as a whole follows from its fields, unless none of those did.
  const ofFields = [...sets.values()].filter(({ fields }) => fields.some((one) => one !== WHOLE));
  return (ofFields.length > 0 ? ofFields : [...sets.values()]).map((shift) =>
    changeOf(topic, effect, shift),
  );
}

function changeOf(topic: Topic, effect: Change['effect'], shift: Shift): Change {
  const { subject, action, label } = topic;
  const own = new Set(shift.fields);
  const others = topic.fields.filter((field) => field !== WHOLE && !own.has(field));
  const fields = others.length > 0 ? nameFields(shift.fields, topic.fields) : undefined;

  let which = '';
  if (fields?.length) {
    const rest = nameFields(others, topic.fields);
    const byRest = own.has(OTHER) && (own.has(WHOLE) || fields.includes(OTHER));
    which = byRest
      ? ` (all fields but ${describeFields(rest)})`
      : ` (${fields.length > 1 ? 'fields' : 'field'}: ${describeFields(fields)})`;
  }
  const [before, after] = [describeAccess(shift.before), describeAccess(shift.after)];
  const doing = (amount = ''): string => deed(action, amount + label) + which;
  let description: string;
  if (before === NO_ACCESS) {
    description = `Can now ${doing()}${after === ALL_RECORDS ? '' : `: ${after}`}.`;
  } else if (after === NO_ACCESS) {
    description = `Can no longer ${doing()}.`;
  } else {
    const [sure, unsure] =
      effect === 'gained'
        ? [`Can ${doing('more ')}.`, `May now ${doing('other ')}.`]
        : [`Can ${doing('fewer ')}.`, `May no longer ${doing('some ')}.`];
    description = `${shift.gains && shift.loses ? unsure : sure} ${contrast(shift)}`;
  }
  return { subject, action, effect, ...(fields && { fields }), before, after, description };
}

function contrast(shift: Shift): string {
  const [before, after] = [describeAccess(shift.before), describeAccess(shift.after)];
  const edits = describeLongLists(shift.before.records, shift.after.records);
  if (before !== after) return [`Now: ${after}. Before: ${before}.`, ...edits].join(' ');
  return edits.join(' ') || `The rules differ in a detail that this leaves out: ${after}.`;
}
