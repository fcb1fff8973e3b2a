import { existsSync, statSync } from 'node:fs';
import { findLoosely, isFromCasl, isObject } from '@rolecall/core/internal';
import { type ParsedProfile, type Policy, parsePolicy } from 'rolecall';
import { exportAt, isPath, loadModule } from './load-module.ts';
import { parseJson, readText } from './read-json.ts';

/** What `--as` names: any plain member of a group, or one user. */
export type Who =
  | { readonly name: string; readonly group: string }
  | { readonly name: string; readonly profile: ParsedProfile };

export const MADE_UP_MEMBER =
  'Each group was asked as a made-up member, "any-member", with no attributes. For a real user’s answer, give --as a profile.';

/** Runs a reader, and names the argument in whatever it throws. */
async function reading<Result>(source: string, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    const name = source === '-' ? 'standard input' : isJson(source) ? 'the JSON argument' : source;
    throw new Error(`${name}: ${(error as Error).message}`, { cause: error });
  }
}

function isJson(source: string): boolean {
  return /^\s*[{[]/.test(source) && !existsSync(source);
}

function isDataFile(source: string): boolean {
  if (source === '-' || /\.json$/i.test(source)) return true;
  if (/\.[cm]?[jt]sx?(#|$)/.test(source) || !existsSync(source)) return false;
  // A folder of the same name does not hide a package.
  return isPath(source) || !statSync(source).isDirectory();
}

/** JSON data, or what a module exports: the export after `#`, or else the one that `pick` finds. */
async function load(
  source: string,
  pick: (exports: Record<string, unknown>) => unknown,
): Promise<unknown> {
  if (isJson(source)) return parseJson(source);
  if (isDataFile(source)) return parseJson(await readText(source));
  const [, name = source, path] = /^(.+)#([^#\\/]+)$/.exec(source) ?? [];
  const exports = await loadModule(name);
  return path === undefined ? pick(exports) : exportAt(exports, path);
}

function isPolicyLike(value: unknown): boolean {
  return isObject(value) && isObject(value.subjects) && isObject(value.groups);
}

function onlyPolicy(exports: Record<string, unknown>): unknown {
  if (isPolicyLike(exports.default)) return exports.default;
  // A CommonJS module's exports stand beneath `default`.
  const all = { ...(isObject(exports.default) && exports.default), ...exports };
  const names = Object.keys(all).filter((name) => isPolicyLike(all[name]));
  if (new Set(names.map((name) => all[name])).size === 1) return all[names[0] as string];
  throw new Error(
    names.length === 0
      ? 'it exports no policy.'
      : `it exports several policies. Add one of: ${names.map((name) => `#${name}`).join(', ')}.`,
  );
}

function defaultExport(exports: Record<string, unknown>): unknown {
  if ('default' in exports) return exports.default;
  throw new Error(`name an export after "#". Valid: ${Object.keys(exports).join(', ') || 'none'}.`);
}

export function loadPolicy(source: string): Promise<Policy> {
  return reading(source, async () => {
    const value = await load(source, onlyPolicy);
    if (isFromCasl(value)) {
      if (typeof (value as Partial<Policy>).abilityFor === 'function') return value as Policy;
      throw new Error('the JSON of a policy from fromCasl holds no rules. Give its module.');
    }
    // Read again, since the module may have made its policy with another copy of this package.
    return parsePolicy(isObject(value) && 'abilityFor' in value ? value.definition : value);
  });
}

/** Reads `--as` once, and gives what it means under each of the policies. */
export function loadWho(source: string, policies: readonly Policy[]): Promise<Who[]> {
  const groupIn = (policy: Policy): string | undefined => findLoosely(policy.groups, source);
  const isName =
    !isJson(source) &&
    !isPath(source) &&
    source !== '-' &&
    (policies.some(groupIn) || !(/[.#/\\]/.test(source) || existsSync(source)));
  if (isName) {
    return Promise.resolve(
      policies.map((policy) => {
        const group = findName('group', policy.groups, source);
        return { name: policy.groups[group]?.label ?? group, group };
      }),
    );
  }
  return reading(source, async () => {
    const input = await load(source, defaultExport);
    return policies.map((policy) => {
      const profile = policy.parseProfile(input);
      // Under `fromCasl` an id may be a number.
      return { name: `${profile.id as string | number}`, profile };
    });
  });
}

export function loadRecord(source: string): Promise<object> {
  return reading(source, async () => {
    const record = await load(source, defaultExport);
    if (isObject(record)) return record;
    throw new Error('a record must be one JSON object.');
  });
}

/** The id that a name or a label means, in any spelling. */
export function findName(
  what: string,
  known: Parameters<typeof findLoosely>[0],
  name: string,
): string {
  const id = findLoosely(known, name);
  if (id !== undefined) return id;
  const valid = Array.isArray(known) ? known : Object.keys(known);
  throw new Error(`unknown ${what} ${JSON.stringify(name)}. Valid: ${valid.join(', ')}.`);
}
