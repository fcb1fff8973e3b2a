import type { ReasonCode, ReasonParams } from '../types/decision.ts';
import { words } from './words.ts';

/** The subject goes before a phrase that ends an action: "view Appointments on the calendar". */
const CLOSING_PHRASE = / (?=(?:on|to|for|from|as|with|at|by|in the) )|$/;

function deed({ actionLabel = '', fieldLabel }: ReasonParams, records: string | undefined): string {
  const object = fieldLabel ? `the ${fieldLabel} of ${records}` : records;
  return actionLabel.replace(CLOSING_PHRASE, (space) => ` ${object}${space}`);
}

function deedOf(params: ReasonParams): string {
  return deed(params, params.subjectLabel);
}

/** A label may be a singular, such as "Invoice", and "some Invoice" is no English. */
function plural(label = ''): string {
  return /[^su]s$/.test(label) ? label : `${label} records`;
}

function groupsOf({ groupLabels = [] }: ReasonParams): string {
  const [first, last] = [groupLabels.slice(0, -1), groupLabels.at(-1)];
  return first.length > 0 ? `The ${first.join(', ')} and ${last} groups` : `The ${last} group`;
}

const SENTENCES: Readonly<Record<ReasonCode, string | ((params: ReasonParams) => string)>> = {
  granted: (params) => `You may ${deedOf(params)}.`,
  denied: (params) =>
    `You cannot ${params.someRecords ? deed(params, `${plural(params.subjectLabel)} of this kind`) : deedOf(params)}.`,
  outOfScope: ({ scope = '' }) => `Your access is limited to certain ${words(scope)}.`,
  notHeldHere: (params) =>
    `You can ${deed(params, plural(params.subjectLabel))} only in certain ${words(params.scope ?? '')}.`,
  otherRecordsOnly: (params) =>
    `You can only ${deed(params, `some ${plural(params.subjectLabel)}`)}.`,
  needsPermission: (params) =>
    `You need “${params.needsLabels?.join('” or “')}” to ${deedOf(params)}.`,
  needsWriteAccess: (params) =>
    `${groupsOf(params)} cannot ${deedOf(params)} by default. Write access can be granted to you.`,
  notGranted: (params) => `${groupsOf(params)} cannot ${deedOf(params)}.`,
  noGroup: 'You are not in any group yet.',
  notInPolicy: 'This is not in the policy.',
  recordNotLoaded: 'The record has not loaded.',
  recordNotValid: 'The record is not valid.',
  rowsUnclear: ({ fieldLabel }) =>
    `The rows of ${fieldLabel} cannot be told apart. Keep each in its place, and change one row at a time.`,
  loading: 'Your access is still loading.',
  signedOut: 'You are not signed in.',
  profileNotValid: 'Your access could not be read.',
};

/** The default reason: a rule's own where it has one, after a sentence on any value that was missing. */
export function inEnglish(code: ReasonCode, params: ReasonParams): string {
  const { missing, missingLabel, reason } = params;
  const sentence = SENTENCES[code];
  const main = reason ?? (typeof sentence === 'string' ? sentence : sentence(params));
  if (!missing) return main;
  const name = missingLabel === missing ? missing : `${missingLabel} (${missing})`;
  return `This record’s ${name} is missing or not valid. ${main}`;
}
