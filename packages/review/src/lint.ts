import {
  type Clause,
  findExactly,
  findField,
  type Layer,
  type Model,
  modelOf,
  withoutIndexes,
} from '@rolecall/core/internal';
import { type Policy, parsePolicy, type RuleDefinition } from 'rolecall';
import { accessByField, append, isNone, WHOLE } from './analyse/access.ts';
import {
  chainOf,
  everything,
  groupRules,
  NO_RULES,
  rulesOfGroup,
  stack,
  writableRules,
} from './analyse/holders.ts';
import { idleRules, type Surroundings } from './analyse/idle.ts';
import { listOf } from './wording/text.ts';

/** Something in a policy that is probably a mistake. */
export interface Finding {
  readonly code:
    | 'redundant-grant'
    | 'useless-denial'
    | 'unreadable-subject'
    | 'undeclared-field'
    | 'missing-reason';
  /** Where it is in the definition, such as `groups.clerk.allow[2]`. */
  readonly path: string;
  readonly message: string;
}

/** A list of rules in a definition. */
interface RuleList extends Surroundings {
  readonly path: string;
  readonly written: readonly RuleDefinition[];
}

/** The likely mistakes in a policy. A rule is called redundant or useless only where that is proven. */
export function lint(policy: Policy): Finding[] {
  const model = modelOf(policy);
  const lists = listsOf(policy, model);
  const resolved = resolve(policy, lists);
  return [
    ...unreadableSubjects(policy, model),
    ...lists.flatMap((list, index) => {
      const layers = resolved[index] ?? [];
      const idle = idleRules(list, layers, everything(model));
      return layers.flatMap((layer, at): Finding[] => {
        const path = `${list.path}[${at}]`;
        const findings = undeclaredFields(model, path, layer);
        if (idle.has(layer)) findings.push(idleFinding(list, path));
        if (list.path === 'restrictions' && !list.written[at]?.reason) {
          const message = 'This restriction has no reason, so users are not told why it holds.';
          findings.push({ code: 'missing-reason', path, message });
        }
        return findings;
      });
    }),
  ];
}

function listsOf({ definition }: Policy, model: Model): RuleList[] {
  const restrictions = stack(model.restrictions);
  const all = everything(model);
  const inCustom = chainOf(model, 'custom');
  const lists: RuleList[] = [];
  function add(path: string, written: RuleList['written'] | undefined, rest: Surroundings): void {
    if (written?.length) lists.push({ path, written, ...rest });
  }
  for (const [id, { parent, allow, deny }] of Object.entries(model.groupRules)) {
    const inherited = parent === undefined ? NO_RULES : groupRules(model, parent);
    // The group `custom` stands above whichever group a profile is based on.
    const bases = inCustom.includes(id) ? [inherited, stack(inherited, all)] : [inherited];
    const group = definition.groups[id];
    add(`groups.${id}.allow`, group?.allow, {
      denies: false,
      above: stack(restrictions, deny),
      bases,
    });
    add(`groups.${id}.deny`, group?.deny, {
      denies: true,
      above: restrictions,
      bases: bases.map((base) => stack(allow, base)),
    });
  }
  for (const key of ['permissions', 'settings'] as const) {
    for (const [id, entry] of Object.entries(definition[key] ?? {})) {
      add(`${key}.${id}.allow`, entry?.allow, {
        denies: false,
        above: restrictions,
        bases: [NO_RULES],
      });
    }
  }
  add('restrictions', definition.restrictions, { denies: true, above: NO_RULES, bases: [all] });
  return lists;
}

/** Each written rule on its own, as the core reads it. A model no longer knows where a rule stood. */
function resolve({ definition }: Policy, lists: readonly RuleList[]): Layer[][] {
  const groups = lists.flatMap(({ written, denies }, index) =>
    written.map((rule, at) => [`${index} ${at}`, { [denies ? 'deny' : 'allow']: [rule] }]),
  );
  const { subjects } = definition;
  const model = modelOf(parsePolicy({ subjects, groups: Object.fromEntries(groups) }));
  return lists.map(({ written, denies }, index) =>
    written.map(
      (_, at) => model.groupRules[`${index} ${at}`]?.[denies ? 'deny' : 'allow'] as Layer,
    ),
  );
}

function idleFinding({ denies, path: list }: RuleList, path: string): Finding {
  if (!denies) {
    const message = 'This grant adds nothing: other grants cover it, or denials overrule it.';
    return { code: 'redundant-grant', path, message };
  }
  const message =
    list === 'restrictions'
      ? 'This restriction denies nothing that the others leave open.'
      : 'This denial denies nothing: the group does not have what it takes away. It does not limit permissions or settings.';
  return { code: 'useless-denial', path, message };
}

function unreadableSubjects(policy: Policy, model: Model): Finding[] {
  const holders = [
    ...Object.keys(model.groups).flatMap((group) => [
      rulesOfGroup(model, group),
      stack(model.restrictions, writableRules(policy, group)),
    ]),
    ...model.extras.map(({ allow }) => stack(model.restrictions, allow)),
  ];
  return Object.entries(model.subjects).flatMap(([subject, { label, actions }]): Finding[] => {
    const hasRead = actions.includes('read');
    const reached = holders.some((rulesOn) =>
      (hasRead ? ['read'] : actions).some((action) => {
        const access = accessByField(rulesOn(subject), action)(WHOLE);
        return !isNone(access) && access.records.length > 0;
      }),
    );
    const message = `No group, permission or setting can ${hasRead ? 'read' : 'use'} ${label}.`;
    return reached ? [] : [{ code: 'unreadable-subject', path: `subjects.${subject}`, message }];
  });
}

function pathsOf(clauses: readonly Clause[], prefix = ''): string[] {
  return clauses.flatMap(({ path, operator, operand }) => {
    const full = [prefix, path].filter(Boolean).join('.');
    return operator === '$elemMatch' ? pathsOf(operand as Clause[], full) : [full];
  });
}

function undeclaredFields(model: Model, path: string, layer: Layer): Finding[] {
  const lacking = new Map<string, string[]>();
  for (const { subject, when = [] } of [...layer.values()].flat()) {
    const declared = model.subjects[subject]?.fields ?? [];
    for (const field of new Set(pathsOf(when))) {
      if (!findField(declared, withoutIndexes(field), findExactly)) append(lacking, field, subject);
    }
  }
  return [...lacking].map(([field, subjects]) => ({
    code: 'undeclared-field',
    path: `${path}.when`,
    message: `The condition tests ${JSON.stringify(field)}, which is not a declared field of ${listOf(subjects, 'or')}. A record without it is denied.`,
  }));
}
