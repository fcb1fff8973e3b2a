import { type PolicyDefinition, parsePolicy } from 'rolecall';

const subjects = {
  Note: {
    label: 'Notes',
    fields: ['id', 'teamId', 'status', 'total', 'due', 'tags', 'home', 'home.city', 'home.zip'],
  },
};

type Rule = { action?: string; fields?: string[]; when?: object; unless?: object };

/** A policy with one subject and one group, `staff`. A rule's action is `read` unless it is given. */
export function notes(allow: Rule[], deny: Rule[] = [], rest: Partial<PolicyDefinition> = {}) {
  const complete = (rule: Rule) => ({ action: 'read', subject: 'Note', ...rule });
  const staff = { label: 'Staff', allow: allow.map(complete), deny: deny.map(complete) };
  return parsePolicy({ subjects, ...rest, groups: { staff, ...rest.groups } });
}
