import type { MountedGate, Session } from '@rolecall/react/internal';
import type { Policy, Question } from 'rolecall';
import { groupsKey, tidy } from '../editor/profile-edits.ts';
import { groupLabel, sessionLabel, subjectLabel, topicLabel } from '../labels.ts';
import type { AnyProfile, ScopeLabels } from '../persona.ts';
import { kindOf, topicKey } from './rows.ts';

/** The gates that ask one question, and whose answer changed the same way. */
export interface Flip {
  readonly label: string;
  /** The answer after the change. */
  readonly allowed: boolean;
  count: number;
}

/** Which of the gates' questions the two sessions answer differently, the newly allowed first. */
export function flipsBetween(
  policy: Policy,
  gates: readonly MountedGate[],
  before: Session,
  after: Session,
): Flip[] {
  const flips = new Map<string, Flip>();
  for (const { action, subject, ...options } of questionsOf(gates)) {
    const allowed = after.ability.allows(action, subject, options);
    if (allowed === before.ability.allows(action, subject, options)) continue;
    const { field } = options;
    const key = `${subject}\n${field ?? ''}\n${action}\n${allowed}`;
    const flip = flips.get(key);
    if (flip) flip.count++;
    else
      flips.set(key, { label: topicLabel(policy, { action, subject, field }), allowed, count: 1 });
  }
  return [...flips.values()].sort((a, b) => +b.allowed - +a.allowed);
}

/** A form asks about each of its fields, which a `FormField` then asks again. That counts once. */
function questionsOf(gates: readonly MountedGate[]): Question[] {
  const fields = gates.filter((gate) => kindOf(gate) === 'field');
  const drawn = new Set(fields.flatMap((gate) => gate.questions.map(topicKey)));
  return gates.flatMap((gate) =>
    kindOf(gate) === 'form'
      ? gate.questions.filter((question) => !drawn.has(topicKey(question)))
      : gate.questions,
  );
}

/** A change of session in a few words: "Clerk → Manager", "Approver on". */
export function describeChange(
  policy: Policy,
  before: Session,
  after: Session,
  scopeLabels?: ScopeLabels,
): string {
  const [from, to] = [before.ability.profile, after.ability.profile];
  const [left, right] = [before, after].map((session) =>
    sessionLabel(policy, session, scopeLabels),
  );
  const move = `${left} → ${right}`;
  if (!from || !to) return move;
  if (from.id !== to.id) return `${move}, as ${to.id}`;
  if (groupsKey(from) !== groupsKey(to)) return left === right ? `${right}, in other places` : move;

  const [was, is] = [switchesOf(policy, from), switchesOf(policy, to)];
  const parts = [
    ...is.filter((label) => !was.includes(label)).map((label) => `${label} on`),
    ...was.filter((label) => !is.includes(label)).map((label) => `${label} off`),
  ];
  const [old, now] = [tidy(from).custom, tidy(to).custom];
  if (old?.basedOn !== now?.basedOn) {
    parts.push(`Based on ${now?.basedOn ? groupLabel(policy, now.basedOn) : 'nothing'}`);
  } else if (JSON.stringify(old) !== JSON.stringify(now)) parts.push('Custom access changed');
  return parts.join(', ') || 'Profile changed';
}

function switchesOf(policy: Policy, profile: AnyProfile): string[] {
  const { writable = [], permissions = [], settings = {} } = tidy(profile);
  return [
    ...writable.map((id) => `Writable ${subjectLabel(policy, id)}`),
    ...Object.keys(settings).map((id) => policy.settings[id]?.label ?? id),
    ...permissions.map((id) => policy.permissions[id]?.label ?? id),
  ];
}
