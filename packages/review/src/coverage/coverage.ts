import { isBeneath, lineageOf, withoutIndexes } from '@rolecall/core/internal';
import type { Ability, Question } from 'rolecall';
import type { Access, Outline, Topic } from './outline.ts';

/** A question that a screen asked, and its answer. It is JSON, and holds no record. */
export interface Sighting extends Topic {
  /** Left out where the policy had no say: there was no user, or the record had not loaded. */
  readonly allowed?: boolean;
}

/** A question, who the policy allows and denies it to, and where it was asked. */
export interface CoverageItem {
  readonly action: string;
  readonly subject: string;
  /** Present for a field that the policy answers otherwise than the rest of its subject. */
  readonly field?: string;
  /** The users who are allowed it on some record. */
  readonly allowedFor: readonly string[];
  /** The users who are denied it on some record. */
  readonly deniedFor: readonly string[];
  readonly screens: readonly string[];
}

/** How much of a policy some screens put to the test. */
export interface Coverage {
  readonly users: readonly string[];
  readonly screens: readonly string[];
  /** How many questions the policy answers: each action of each subject, and each limited field. */
  readonly total: number;
  /** What no screen asks about: a screen is missing, or nobody gated it. */
  readonly unasked: readonly CoverageItem[];
  /** Gates that were only ever allowed. */
  readonly neverDenied: readonly CoverageItem[];
  /** Gates that were only ever denied. */
  readonly neverAllowed: readonly CoverageItem[];
  /** Questions about a subject, action or field that the policy does not declare. */
  readonly unknown: readonly CoverageItem[];
}

interface Tally extends Topic, Access {
  readonly screens: Set<string>;
  readonly answers: Set<boolean | undefined>;
}

/** The distinct answers that one user gets to some questions. */
export function sightingsOf(questions: readonly Question[], ability: Ability): Sighting[] {
  const sightings = new Map<string, Sighting>();
  for (const { action, subject, ...options } of questions) {
    const isDecided = ability.profile !== null && !('record' in options && !options.record);
    const sighting = {
      action,
      subject,
      ...(typeof options.field === 'string' && { field: withoutIndexes(options.field) }),
      ...(isDecided && { allowed: ability.allows(action, subject, options) }),
    };
    sightings.set(JSON.stringify(sighting), sighting);
  }
  return [...sightings.values()];
}

/** Holds what each screen asked, by the screen's name, against what the policy answers. */
export function coverageOf(
  outline: Outline,
  screens: readonly (readonly [name: string, sightings: readonly Sighting[]])[],
): Coverage {
  const known = new Map<string, Tally>();
  const unknown = new Map<string, Tally>();
  for (const topic of outline.topics) tallyIn(known, topic);

  for (const [screen, sightings] of screens) {
    for (const { allowed, ...topic } of sightings) {
      const tallies = isDeclared(outline, topic)
        ? talliesFor(known, topic, allowed)
        : [tallyIn(unknown, topic)];
      for (const tally of tallies) {
        tally.screens.add(screen);
        tally.answers.add(allowed);
      }
    }
  }

  const all = [...known.values()];
  const asked = all.filter((tally) => tally.screens.size > 0);
  return {
    users: outline.users,
    screens: screens.map(([name]) => name),
    total: outline.topics.length,
    unasked: all.filter((tally) => tally.screens.size === 0).map(itemOf),
    neverDenied: asked.filter(({ answers }) => !answers.has(false)).map(itemOf),
    neverAllowed: asked.filter(({ answers }) => !answers.has(true)).map(itemOf),
    unknown: [...unknown.values()].map(itemOf),
  };
}

function keyOf({ action, subject, field }: Topic): string {
  return JSON.stringify([subject, action, field]);
}

function tallyIn(tallies: Map<string, Tally>, topic: Topic & Partial<Access>): Tally {
  const key = keyOf(topic);
  const tally = tallies.get(key) ?? {
    allowedFor: [],
    deniedFor: [],
    ...topic,
    screens: new Set(),
    answers: new Set(),
  };
  tallies.set(key, tally);
  return tally;
}

/**
 * What a sighting is evidence of. An ordinary field is answered as its subject is. A limited field
 * speaks for its subject only when it is allowed, since its denial may be the field's alone.
 */
function talliesFor(
  known: Map<string, Tally>,
  { action, subject, field }: Topic,
  allowed: boolean | undefined,
): Tally[] {
  const whole = tallyIn(known, { action, subject });
  const limited = (field === undefined ? [] : lineageOf(field).reverse())
    .map((path) => known.get(keyOf({ action, subject, field: path })))
    .filter((tally) => tally !== undefined);
  return limited.length > 0 && !allowed ? limited : [whole, ...limited];
}

/** A policy that declares no subjects, or a subject that declares no fields, rules none out. */
function isDeclared({ subjects }: Outline, { action, subject, field }: Topic): boolean {
  if (Object.keys(subjects).length === 0 || subject === 'all') return true;
  const declared = Object.hasOwn(subjects, subject) ? subjects[subject] : undefined;
  if (!declared || (action !== 'manage' && !declared.actions.includes(action))) return false;
  const { fields } = declared;
  if (field === undefined || fields.length === 0) return true;
  const isLeaf = (own: string): boolean => !fields.some((other) => isBeneath(other, own));
  return fields.some(
    (own) => own === field || isBeneath(own, field) || (isBeneath(field, own) && isLeaf(own)),
  );
}

function itemOf({ action, subject, field, allowedFor, deniedFor, screens }: Tally): CoverageItem {
  const topic = { action, subject, ...(field !== undefined && { field }) };
  return { ...topic, allowedFor, deniedFor, screens: [...screens] };
}
