// To CASL, `address` and `address.city` are two unrelated names. In a record, one holds the other.
import {
  fieldOf,
  isBeneath,
  isObject,
  itemsOf,
  type Outline,
  readRecord,
  withoutIndexes,
} from '@rolecall/core/internal';
import { isGrant, type TeamRule } from './team.ts';

const MAX_STEPS = 32;
/** A star, or any other sign that a team's own field matcher may give a meaning. */
const PATTERN = /[^\p{L}\p{N}_$.-]/u;

/** A place in a record at which the action is not allowed, and the denial if there is one. */
export interface Refusal {
  readonly path: string;
  readonly rule: TeamRule | undefined;
}

type Listener = (record: unknown, path: string) => void;

/** The rules of one action on one subject, laid over the nested data of records. */
export class FieldTree implements Outline {
  readonly declared: readonly string[];
  readonly named: readonly string[];
  readonly #rules: readonly TeamRule[];
  readonly #patterns: readonly string[];
  /** The names that rules end on, which a class may serve through getters. */
  readonly #lastSteps: readonly string[];
  readonly #onAsked: Listener;

  constructor(rules: readonly TeamRule[], declared: readonly string[], onAsked: Listener) {
    const fields = [...new Set(rules.flatMap((rule) => rule.fields ?? []))];
    this.declared = declared;
    this.named = fields.filter((field) => !PATTERN.test(field));
    this.#rules = rules;
    this.#onAsked = onAsked;
    this.#patterns = fields.filter((field) => PATTERN.test(field));
    this.#lastSteps = fields.map(lastStep);
  }

  // Properties, because the core spreads an outline.
  readonly hasParts = (path: string): boolean =>
    this.#hasRulesBeneath(path) && path.split('.').length < MAX_STEPS;

  readonly allows = (record: object, path: string): boolean => !this.refusalAt(record, path);

  /** Each way in which a pattern could go on from a path, with a list position for each star. */
  readonly patternsBeneath = (path: string): string[] =>
    this.#patternsReaching(path).flatMap((pattern) => {
      const steps = pattern.replace(/\*+/g, '0').split('.');
      return steps.map((_, index) => [path, ...steps.slice(index)].join('.'));
    });

  /** The first place at or beneath a path where the action is not allowed. No record is "some record". */
  refusalAt(record: object | undefined, path: string): Refusal | undefined {
    const rules = rulesMatching(this.#rules, record);
    const values = valuesAt(record, path);
    for (const value of values.length > 0 ? values : [undefined]) {
      const refusal = this.#refusalIn(rules, value, path, [record]);
      if (refusal) return refusal;
    }
    return undefined;
  }

  #refusalIn(
    rules: readonly TeamRule[],
    value: unknown,
    path: string,
    holders: readonly unknown[],
  ): Refusal | undefined {
    this.#onAsked(holders[0], path);
    const rule = ruleOnPath(rules, path);
    if (!isGrant(rule)) return { path, rule };
    const parts = this.#hasRulesBeneath(path) ? this.#partsOf(value) : [];
    // A value that leads back to its holder, or is too deep to follow, could hide anything.
    if (parts.length > 0 && (holders.includes(value) || !this.hasParts(path))) {
      return { path, rule: undefined };
    }
    for (const [key, part] of parts) {
      const refusal = this.#refusalIn(rules, part, `${path}.${key}`, [...holders, value]);
      if (refusal) return refusal;
    }
    return undefined;
  }

  #hasRulesBeneath(path: string): boolean {
    const plain = withoutIndexes(path);
    const isNamed = this.named.some(
      (field) => isBeneath(field, path) || isBeneath(withoutIndexes(field), plain),
    );
    return isNamed || this.#patternsReaching(path).length > 0;
  }

  /** The patterns whose text before the first wildcard does not rule a path out. */
  #patternsReaching(path: string): string[] {
    const plain = withoutIndexes(path);
    return this.#patterns.filter((pattern) => {
      const start = withoutIndexes(pattern.slice(0, pattern.search(PATTERN)));
      return start.startsWith(plain) || plain.startsWith(start);
    });
  }

  #partsOf(value: unknown): [string, unknown][] {
    if (ArrayBuffer.isView(value)) return [];
    const items = itemsOf(value);
    if (items) return items.map((item, index) => [String(index), item]);
    if (!isObject(value)) return [];
    const data = readRecord(value, [])?.data;
    const served = this.#lastSteps.map((key) => [key, fieldOf(value, key)] as const);
    return Object.entries({
      ...Object.fromEntries(served.filter(([, part]) => part !== undefined)),
      ...data,
    });
  }
}

/** As in CASL, no rule is tried beneath one that grants the whole record. */
function rulesMatching(rules: readonly TeamRule[], record: object | undefined): TeamRule[] {
  const matching: TeamRule[] = [];
  for (const rule of rules) {
    if (!rule.matchesConditions(record)) continue;
    matching.push(rule);
    if (isGrant(rule) && !rule.fields) break;
  }
  return matching;
}

/**
 * Of rules that match a record, the one for a path: that which names it, or else that which names
 * the nearest field around it, or else that for the whole record.
 */
export function ruleOnPath(rules: readonly TeamRule[], path: string): TeamRule | undefined {
  const own = ruleNaming(rules, path);
  if (own) return own;
  for (let end = path.lastIndexOf('.'); end > 0; end = path.lastIndexOf('.', end - 1)) {
    const around = path.slice(0, end);
    const rule = ruleNaming(rules, around);
    if (rule && (rule.inverted || reachesInside(rule, around))) return rule;
  }
  return rules.find((rule) => !rule.fields);
}

/** A rule may write `items.0.price` as `items.price`. A denial in either spelling counts. */
function ruleNaming(rules: readonly TeamRule[], path: string): TeamRule | undefined {
  const plain = withoutIndexes(path);
  const asWritten = ruleSpelling(rules, path);
  if (asWritten?.inverted || plain === path) return asWritten;
  const asPlain = ruleSpelling(rules, plain);
  if (asPlain?.inverted) return asPlain;
  // A position left out from the middle would let `items.*.price` grant `items.0.sale.price`.
  const isMeant = path.startsWith(plain) || asPlain?.fields?.includes(plain);
  return asWritten ?? (isMeant ? asPlain : undefined);
}

/** The rule that decides for exactly this text, unless it is one on the whole record. */
function ruleSpelling(rules: readonly TeamRule[], field: string): TeamRule | undefined {
  const [first, ...others] = rules.filter((rule) => rule.matchesField(field));
  if (!first || first.fields) return first;
  // A later denial of the whole record does not lift the denial of a field.
  const named = others.find((rule) => rule.fields);
  return first.inverted && named?.inverted ? named : undefined;
}

/** A grant of `address` covers what the address holds. One of `address.*` says itself how deep it goes. */
function reachesInside({ fields = [] }: TeamRule, path: string): boolean {
  const name = lastStep(withoutIndexes(path));
  return fields.some((own) => lastStep(own) === name) || !fields.some((own) => own.endsWith('*'));
}

function lastStep(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

/** The values that a path can mean. There may be several, since a key can hold a dot. */
function valuesAt(holder: unknown, path: string): unknown[] {
  if (typeof holder !== 'object' || holder === null) return [];
  const parts = Array.isArray(holder) ? holder : (itemsOf(holder) ?? holder);
  const steps = path.split('.');
  return steps.flatMap((_, index) => {
    const value = fieldOf(parts as never, steps.slice(0, index + 1).join('.'));
    if (value === undefined) return [];
    return index === steps.length - 1 ? [value] : valuesAt(value, steps.slice(index + 1).join('.'));
  });
}
