import { modelOf } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';
import { widens } from './analyse/compare.ts';
import {
  groupRules,
  type Standing,
  stack,
  standingOf,
  standingOfGroup,
  standingOfProfile,
  writableRules,
} from './analyse/holders.ts';
import { transitionsOn } from './analyse/transitions.ts';
import type { Topic } from './analyse/wildcards.ts';
import { type Summary, summarize, transitionsInTheWay } from './summary.ts';
import { describeAlternatives } from './wording/facts.ts';

/** What the matrix says of one action on one subject. */
interface Cell extends Summary {
  readonly transition?: string;
  readonly availableWith?: readonly string[];
}

/** The cells of one group or profile. */
export type Column = (topic: Topic) => Cell;

function cellOf(standing: Standing, topic: Topic): Cell {
  const { action, subject } = topic;
  const state = transitionsOn(standing, subject).find((own) => own.action === action)?.state;
  const transition = state && describeAlternatives(standing.policy.subjects[subject], state);
  return { ...summarize(standing, topic), ...(transition && { transition }) };
}

export function readProfile(policy: Policy, profile: unknown): Column {
  const standing = standingOfProfile(policy, profile);
  return (topic) => cellOf(standing, topic);
}

export function readGroup(policy: Policy, group: string): Column {
  const model = modelOf(policy);
  const own = standingOfGroup(policy, group);
  const extras = [
    { label: 'Write access', limits: [], grants: writableRules(model, group) },
    ...model.extras.map(({ label, allow, deny }) => ({
      label,
      limits: [deny],
      grants: stack(allow),
    })),
  ].map(({ label, limits, grants }) => {
    const rules = stack(model.restrictions, ...limits, grants, groupRules(model, group));
    return { label, grants, extended: standingOf(policy, rules) };
  });

  return (topic) => {
    const cell = cellOf(own, topic);
    if (cell.access === 'full') return cell;
    const { action, subject } = topic;
    const wanted = [action, ...transitionsInTheWay(own, topic).map((needed) => needed.action)];
    const givesMore = (extended: Standing): boolean =>
      wanted.some((deed) => widens(own.holdingOn(subject), extended.holdingOn(subject), deed));
    const availableWith = extras
      .filter(({ grants, extended }) => grants(subject).length > 0 && givesMore(extended))
      .map(({ label }) => label);
    return { ...cell, ...(availableWith.length > 0 && { availableWith }) };
  };
}
