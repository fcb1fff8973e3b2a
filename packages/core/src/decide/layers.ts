import { membershipsOf } from '../memberships.ts';
import type { Alternatives, Clause, Layer, Model, Rule } from '../model.ts';
import { append, toList } from '../objects.ts';
import type { ReadProfile } from '../read/profile.ts';
import { withImplied } from '../read/rules.ts';
import type { ParsedProfile } from '../types/profile.ts';

/** Where a membership holds: for each scope that it names, the ids. */
export type Place = Readonly<Record<string, readonly string[] | undefined>>;

/** Layers that are judged by themselves, the highest first: those of one group, as a rule. */
export interface Stack {
  /** `undefined` for the permissions and settings of a user who may hold several groups. */
  readonly group: string | undefined;
  readonly layers: readonly Layer[];
  /** One for each membership of the group. `undefined` where it is held everywhere. */
  readonly places?: readonly Place[] | undefined;
}

/** All that applies to a profile. What no limit denies is allowed if any one stack allows it. */
export interface Layers {
  readonly limits: readonly Layer[];
  readonly stacks: readonly Stack[];
}

export function layersFor(model: Model, { profile, allow, deny }: ReadProfile): Layers {
  const extras = model.extras.filter(({ source: { kind, name } }) =>
    kind === 'setting' ? profile.settings[name] === true : profile.permissions.includes(name),
  );
  const scopes = Object.entries(profile.custom?.scopes ?? {});
  const limits = [
    model.restrictions,
    ...scopes.map(([name, ids]) => scopeLayer(model, name, ids as string[])),
    ...extras.map((extra) => extra.deny),
    ...toList(deny ?? []),
  ];
  const grants = extras.map((extra) => extra.allow);

  if (model.membership === 'one') {
    const layers = [
      ...toList(allow ?? []),
      ...grants,
      ...groupLayers(model, profile, profile.group),
    ];
    return { limits, stacks: [{ group: profile.group, layers }] };
  }

  const held = new Map<string, (Place | undefined)[]>();
  for (const membership of membershipsOf(profile)) append(held, membership.group, membership.in);
  const stacks = [...held].map(
    ([group, places]): Stack => ({
      group,
      layers: [
        ...(group === 'custom' && allow ? [allow] : []),
        ...groupLayers(model, profile, group),
      ],
      places: places.includes(undefined) ? undefined : (places as Place[]),
    }),
  );
  // A user with no group has no access, whatever else the profile switches on.
  return { limits, stacks: held.size > 0 ? [{ group: undefined, layers: grants }, ...stacks] : [] };
}

/** The groups whose rules a member of this one has, apart from their parents. */
export function startsOf(group: string, basedOn: string | undefined): string[] {
  return group === 'custom' && basedOn ? [group, basedOn] : [group];
}

function groupLayers(model: Model, profile: ParsedProfile, group: string): Layer[] {
  const starts = startsOf(group, profile.custom?.basedOn);
  const writable = profile.writable.filter((subject) =>
    starts.some((start) => model.groups[start]!.writable.includes(subject)),
  );
  const layers = [writableLayer(model, writable)];
  for (const start of starts) {
    let rules = model.groupRules[start];
    for (; rules; rules = model.groupRules[rules.parent ?? ''])
      layers.push(rules.deny, rules.allow);
  }
  return layers;
}

function writableLayer(model: Model, subjects: readonly string[]): Layer {
  return {
    get(subject) {
      if (!subjects.includes(subject)) return undefined;
      const actions = withImplied(['create', 'update'], model.subjects[subject]!, false);
      return [{ subject, actions, denies: false, source: { kind: 'writable', name: subject } }];
    },
  };
}

/** Whether a scope's field is the record's own id, and not that of what it belongs to. */
export function isOwnId(path: string | undefined): boolean {
  return path === 'id' || path === '_id';
}

/** The denials that keep a user to some ids. They are made for a subject when it is asked about. */
export function scopeLayer(model: Model, scope: string, ids: readonly string[]): Layer {
  let idsOrNone: readonly (string | null)[] | undefined;
  return {
    get(subject) {
      const path = model.scopes[scope]![subject];
      if (!path) return undefined;
      const { actions } = model.subjects[subject]!;
      const source = { kind: 'custom', name: scope } as const;
      const rule = { subject, actions, denies: true, source, scope };
      // A record that points to nobody is outside the scope's concern; a record with no id is not.
      const operand = isOwnId(path) ? ids : (idsOrNone ??= [...ids, null]);
      const outside: Rule = {
        ...rule,
        when: [{ path, operator: '$nin', operand, holdsIds: true }],
      };
      // A new record cannot be one of those listed.
      if (isOwnId(path)) {
        return actions.includes('create') ? [{ ...rule, actions: ['create'] }, outside] : [outside];
      }
      // A record that belongs to several may be read through one of them, and changed only through all.
      const changes = actions.filter((action) => action !== 'read');
      const shared: Rule = {
        ...rule,
        actions: changes,
        when: [{ path, operator: '$strays', operand }],
      };
      return changes.length > 0 ? [outside, shared] : [outside];
    },
  };
}

/** The records that memberships in these places reach with an action. */
export function reachOfPlaces(
  model: Model,
  places: readonly Place[],
  action: string,
  subject: string,
): Alternatives {
  function clausesOf([scope, operand]: [string, readonly string[] | undefined]):
    | Clause[]
    | undefined {
    const path = model.scopes[scope]![subject];
    if (!path || !operand?.length || (isOwnId(path) && action === 'create')) return undefined;
    const listed: Clause = { path, operator: '$in', operand, holdsIds: true };
    if (action === 'read' || isOwnId(path)) return [listed];
    return [listed, { path, operator: '$strays', operand, negated: true }];
  }
  return places
    .map((place) => Object.entries(place).map(clausesOf))
    .filter((scopes) => !scopes.includes(undefined))
    .map((scopes) => scopes.flat() as Clause[]);
}
