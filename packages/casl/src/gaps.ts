// CASL takes a missing value for one that does not match. This finds where that made the difference.
import { fieldOf, isObject, isPlain, toList } from '@rolecall/core/internal';
import type { TeamRule } from './team.ts';

/** A condition as CASL has parsed it: a test of a field, or several tests joined by an operator. */
interface Node {
  readonly operator: string;
  readonly field?: unknown;
  readonly value: unknown;
}

/** The field that CASL gives a test of a list's item as a whole. */
const ITEM_ITSELF = '__itself__';

type Matcher = (conditions: object) => ((record: object) => boolean) & { readonly ast?: Node };

/** How a rule stands to a record, with missing values left open. */
interface Prospect {
  /** False where the values that the record has already rule a match out. */
  readonly couldMatch: boolean;
  /** The first path that the rule tests and the record lacks. */
  readonly missing?: string | undefined;
}

/** One key of a rule's conditions. Every key must hold, so each can be put to the team's matcher alone. */
interface Clause {
  readonly matches: (record: object) => boolean;
  /** The steps of each path that it tests. */
  readonly paths: readonly (readonly string[])[];
}

const knownClauses = new WeakMap<TeamRule, readonly Clause[]>();

function prospectOf(rule: TeamRule, record: object): Prospect {
  const clauses = clausesOf(rule);
  if (!clauses) return prospectByWatching(rule, record);
  let missing: string | undefined;
  for (const { matches, paths } of clauses) {
    const lacking = paths.find((steps) => lacks(record, steps));
    if (!lacking && failsFor(matches, record)) return { couldMatch: false };
    missing ??= lacking?.join('.');
  }
  return { couldMatch: true, missing };
}

/** CASL stops at the first test that fails, so a later one may never have met such a record. */
function failsFor(matches: Clause['matches'], record: object): boolean {
  try {
    return !matches(record);
  } catch {
    return false;
  }
}

/** `undefined` for conditions that cannot be taken apart, such as a function. */
function clausesOf(rule: TeamRule): readonly Clause[] | undefined {
  if (knownClauses.has(rule)) return knownClauses.get(rule);
  const matcher = matcherOf(rule);
  if (!matcher || !isPlain(rule.conditions)) return undefined;
  const clauses = Object.entries(rule.conditions).map(([key, test]) => {
    const matches = matcher({ [key]: test });
    const paths = matches.ast ? pathsIn(matches.ast) : [key];
    return { matches, paths: paths.map((path) => path.split('.')) };
  });
  knownClauses.set(rule, clauses);
  return clauses;
}

/** A rule keeps its ability's options in a private field, whose name differs from build to build. */
function matcherOf(rule: TeamRule): Matcher | undefined {
  const options = Object.values(rule).find((part) => typeof part?.conditionsMatcher === 'function');
  return options?.conditionsMatcher;
}

function pathsIn({ operator, field, value }: Node): string[] {
  // Whoever writes `$exists` expects records without the field.
  if (operator === 'exists') return [];
  const inner = toList(value).filter(isNode).flatMap(pathsIn);
  if (typeof field !== 'string') return inner;
  // An operator such as `$elemMatch` holds tests of what lies beneath its field.
  return field === ITEM_ITSELF ? [] : [field, ...inner.map((path) => `${field}.${path}`)];
}

function isNode(value: unknown): value is Node {
  return isObject(value) && typeof value.operator === 'string' && !isPlain(value);
}

/** Beneath `null` nothing is missing: the record says that there is no such thing. */
function lacks(value: unknown, steps: readonly string[]): boolean {
  const [step, ...rest] = steps;
  if (value === undefined) return true;
  if (step === undefined || typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value) && !/^\d+$/.test(step)) return value.some((item) => lacks(item, steps));
  return lacks(fieldOf(value as Record<string, unknown>, step), rest);
}

/** A condition that is a function shows which fields it tests only by reading them. */
function prospectByWatching(rule: TeamRule, record: object): Prospect {
  let missing: string | undefined;
  const watched = new Proxy(record, {
    get(target, key) {
      const value: unknown = Reflect.get(target, key);
      if (value === undefined && typeof key === 'string') missing ??= key;
      return value;
    },
  });
  try {
    return { couldMatch: rule.matchesConditions(watched) || missing !== undefined, missing };
  } catch {
    // It read on beneath a missing value, or called a method that needs the record itself.
    return { couldMatch: missing !== undefined || rule.matchesConditions(record), missing };
  }
}

/** A denial that a record escaped only by lacking a value. */
export interface Gap {
  readonly denial: TeamRule;
  readonly missing: string;
}

/** Looks among the denials that outrank the grant which decided. */
export function gapAbove(
  grant: TeamRule,
  rules: readonly TeamRule[],
  record: object,
): Gap | undefined {
  for (const rule of rules) {
    if (rule === grant) break;
    if (!rule.inverted) continue;
    const { couldMatch, missing } = prospectOf(rule, record);
    if (couldMatch && missing !== undefined) return { denial: rule, missing };
  }
  return undefined;
}

/** Whether a rule would match a draft, if each missing value turned out for the best. */
export function matchesAtBest(rule: TeamRule, draft: object): boolean {
  const { couldMatch, missing } = prospectOf(rule, draft);
  return couldMatch && (!rule.inverted || missing === undefined);
}
