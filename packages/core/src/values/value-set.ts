import { append } from '../objects.ts';
import { instantOf, isInstant } from './instants.ts';
import { some, type Test } from './outcome.ts';
import { equals, type Kind, kindOf, type Scalar, scalarOf } from './values.ts';

// A server builds an ability to ask once or twice, and a few scans cost less than building a Set.
const SCANS_BEFORE_A_SET = 8;

/** The ways to look a value up in one list. Each is built when some value first needs it. */
interface Lookups {
  scans: number;
  exact: Set<unknown> | undefined;
  areTexts: boolean | undefined;
  inAnySpelling: Test | undefined;
}

// A long list of ids is shared by many rules, and is prepared once for them all.
const lookups = new WeakMap<readonly Scalar[], Lookups>();

/** A key that all spellings of a number, an instant or a text share. Unequal values may share it. */
export function keyOf(value: Scalar | undefined): unknown {
  if (typeof value !== 'string') return value;
  const number = Number(value);
  if (!Number.isNaN(number)) return number;
  const instant = instantOf(value);
  return Number.isNaN(instant) ? value : instant;
}

/**
 * One value of each kind, and both booleans. Whether a value can be judged depends only on the
 * operand's kind, so these stand in for every operand that does not share the value's key.
 */
export function samplesOf(values: readonly Scalar[]): Scalar[] {
  const samples = new Map<Kind | boolean, Scalar>();
  for (const value of values)
    samples.set(typeof value === 'boolean' ? value : kindOf(value), value);
  return [...samples.values()];
}

/** A test for whether a value `equals` one of these. It takes no longer for a longer list. */
export function oneOf(values: readonly Scalar[]): Test {
  const own = lookups.get(values) ?? {
    scans: 0,
    exact: undefined,
    areTexts: undefined,
    inAnySpelling: undefined,
  };
  lookups.set(values, own);
  return (value) => {
    if (!own.exact && own.scans++ === SCANS_BEFORE_A_SET) own.exact = new Set(values);
    if (own.exact ? own.exact.has(value) : values.includes(value as Scalar)) return true;
    // The usual case: among texts, a text has no other spelling.
    if (typeof value === 'string' && (own.areTexts ??= values.every(isTextOrNone))) return false;
    return (own.inAnySpelling ??= inAnySpelling(values))(value);
  };
}

function isTextOrNone(value: Scalar): boolean {
  return typeof value === 'string' ? !isInstant(value) : value === null;
}

function inAnySpelling(values: readonly Scalar[]): Test {
  const byKey = new Map<unknown, Scalar[]>();
  for (const value of values) append(byKey, keyOf(value), value);
  // Even beside an empty list, a missing value is unknown.
  const samples = samplesOf(values);
  return (given) => {
    const value = scalarOf(given);
    if (values.length === 0) return value === undefined ? undefined : false;
    const isEqual = (operand: Scalar): boolean | undefined => equals(given, operand);
    return byKey.get(keyOf(value))?.some(isEqual) || some(samples, isEqual);
  };
}
