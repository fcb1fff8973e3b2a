// A profile has what any of its grants gives, within each of its limits. So no profile can gain
// anything unless one of these parts of a policy does.
import {
  type Clause,
  findLoosely,
  type Model,
  modelOf,
  reachOfPlaces,
  scopeLayer,
  unique,
  words,
} from '@rolecall/core/internal';
import { type Policy, user } from 'rolecall';
import {
  chainOf,
  everything,
  groupRules,
  holdingOf,
  NO_RULES,
  ownRule,
  type RulesOn,
  type Standing,
  stack,
  standingOf,
  writableRules,
} from '../analyse/holders.ts';
import { Places } from '../analyse/places.ts';
import { quote } from '../wording/text.ts';
import type { Holder } from './change.ts';

export interface Part {
  /** The same text for a part and its twin in the other policy. */
  readonly key: string;
  readonly holder: Holder;
  readonly standing: Standing;
  /** Set where the part is a limit on a grant of everything, which is there only to show the limit. */
  readonly isLimit?: boolean;
}

/** The parts of a policy, made to be compared with those of another. */
export function partsOf(policy: Policy, other: Policy): Part[] {
  return [groupParts, extraParts, ownRuleParts, limitParts, scopeParts].flatMap((parts) =>
    parts(policy, other),
  );
}

function partOf(
  policy: Policy,
  holder: Holder,
  rulesOn: RulesOn,
  key = holder.kind as string,
): Part {
  return { key: `${key} ${holder.name}`, holder, standing: standingOf(policy, rulesOn) };
}

function groupParts(policy: Policy, other: Policy): Part[] {
  const model = modelOf(policy);
  // Denials of the group `custom` stand above whichever group a profile is based on.
  const isLayered = [model, modelOf(other)].some((own) =>
    chainOf(own, 'custom').some((id) => own.groupRules[id]!.deny.size > 0),
  );
  return Object.entries(model.groups).flatMap(([name, { label }]) => {
    const part = (kind: Holder['kind'], title: string, ...rules: RulesOn[]): Part =>
      partOf(policy, { kind, name, label: title }, stack(model.restrictions, ...rules));
    const own = groupRules(model, name);
    const parts = [
      part('group', label, own),
      part('writable', `${label}, given write access`, writableRules(model, name)),
    ];
    if (!isLayered || name === 'custom') return parts;
    const title = `${model.groups.custom!.label}, based on ${label}`;
    return [...parts, part('custom', title, groupRules(model, 'custom'), own)];
  });
}

function extraParts(policy: Policy): Part[] {
  const { extras, restrictions } = modelOf(policy);
  return extras.map(({ source: { kind, name }, label, allow, deny }) => {
    const holder = { kind: kind as Holder['kind'], name, label };
    return partOf(policy, holder, stack(restrictions, deny, allow));
  });
}

/** The holder of what only a profile's own rules can bring about. */
export function ceiling(label: string): Holder {
  return { kind: 'ceiling', name: 'custom', label };
}

/** What a profile's own rules can give, and what they mean, which `writeImpliesRead` decides. */
function ownRuleParts(policy: Policy, other: Policy): Part[] {
  const model = modelOf(policy);
  const meansOtherwise = (subject: string): boolean => {
    const [own, twin] = [policy.subjects[subject], other.subjects[subject]];
    return !!own && !!twin && own.writeImpliesRead !== twin.writeImpliesRead;
  };
  const part = (key: string, label: string, ...rules: RulesOn[]): Part =>
    partOf(policy, ceiling(label), stack(model.restrictions, ...rules), key);
  const writing = onlyOn(meansOtherwise, ownRule(model, ['create', 'update']));
  const hiding = onlyOn(meansOtherwise, stack(ownRule(model, ['read'], true), everything(model)));
  return [
    part('most', `The most that ${model.groups.custom!.label} can be granted`, everything(model)),
    part('writing', 'Users with their own grant to write', writing),
    part('hiding', 'Users with their own denial of reading', hiding),
  ];
}

function onlyOn(isWanted: (subject: string) => boolean, rulesOn: RulesOn): RulesOn {
  return (subject) => (isWanted(subject) ? rulesOn(subject) : []);
}

/** What each setting that denies leaves open. Where a policy lacks the setting, that is everything. */
function limitParts(policy: Policy, other: Policy): Part[] {
  const [model, twin] = [modelOf(policy), modelOf(other)];
  const limitsIn = ({ extras }: Model): Model['extras'] =>
    extras.filter(({ deny }) => deny.size > 0);
  const ids = unique([...limitsIn(model), ...limitsIn(twin)].map(({ source }) => source.name));
  return ids.map((name) => {
    const own = limitsIn(model).find(({ source }) => source.name === name);
    const { label } = (policy.settings[name] ?? other.settings[name])!;
    const holder = { kind: 'setting', name, label: `Users with ${quote(label)} on` } as const;
    // What a restriction of either policy denies is reported for the ceiling, if it changed.
    const limits = stack(model.restrictions, twin.restrictions, own?.deny ?? NO_RULES);
    return { ...partOf(policy, holder, stack(limits, everything(model)), 'limit'), isLimit: true };
  });
}

/** What each scope leaves open as a limit, and what it reaches as the place of a group. */
function scopeParts(policy: Policy, other: Policy): Part[] {
  const model = modelOf(policy);
  const hasPlaces = policy.membership === 'many' && other.membership === 'many';
  return Object.entries(model.scopes).flatMap(([name, paths]) => {
    // A profile names a scope in any spelling, and is refused if there is none of that name.
    const twin = findLoosely(Object.keys(modelOf(other).scopes), name);
    const id = twin !== undefined && twin < name ? twin : name;
    const open = onlyOn((subject) => twin !== undefined || subject in paths, everything(model));
    const part = (key: string, label: string, standing: Standing): Part => ({
      key: `${key} ${id}`,
      holder: { kind: 'scope', name, label: `${label} certain ${words(name)}` },
      standing,
      isLimit: true,
    });
    const limited = standingOf(policy, stack(scopeRules(model, name), open));
    return [
      part('scope', 'Users limited to', limited),
      ...(hasPlaces
        ? [part('place', 'Users who hold a group in', inPlaces(policy, name, open))]
        : []),
    ];
  });
}

/** Stands for the ids of a scope until the core has made its clauses. */
const SOME_IDS = ['some ids'];

/** Clauses on `SOME_IDS`, made to hold for any list. */
function forAnyIds(scope: string, clauses: readonly Clause[]): Clause[] {
  const listed = user(`listed ${scope}`);
  return clauses.map((clause) => ({
    ...clause,
    operand: (clause.operand as unknown[]).map((id) => (id === SOME_IDS[0] ? listed : id)),
  }));
}

function scopeRules(model: Model, scope: string): RulesOn {
  const layer = scopeLayer(model, scope, SOME_IDS);
  return (subject) =>
    (layer.get(subject) ?? []).map((rule) => ({
      ...rule,
      when: rule.when && forAnyIds(scope, rule.when),
    }));
}

function inPlaces(policy: Policy, scope: string, rulesOn: RulesOn): Standing {
  const placesOn = (subject: string, action: string): Places => {
    const reach = reachOfPlaces(modelOf(policy), [{ [scope]: SOME_IDS }], action, subject);
    return Places.of(reach.map((clauses) => forAnyIds(scope, clauses)));
  };
  return {
    policy,
    holdingOn: (subject) =>
      holdingOf(policy, subject, {
        rules: rulesOn(subject),
        placesFor: (action) => placesOn(subject, action),
      }),
  };
}
