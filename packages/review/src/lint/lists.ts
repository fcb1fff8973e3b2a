import {
  findExactly,
  type Layer,
  type Model,
  modelOf,
  readConditions,
  readRules,
} from '@rolecall/core/internal';
import type { Policy, RuleDefinition } from 'rolecall';
import {
  chainOf,
  everything,
  groupRules,
  NO_RULES,
  type RulesOn,
  stack,
} from '../analyse/holders.ts';

/** What a list of rules stands between. */
interface Surroundings {
  readonly kind: 'group' | 'permission' | 'setting' | 'restriction';
  readonly denies: boolean;
  /** Denials that outrank the list. */
  readonly above: RulesOn;
  /** A rule is idle only if it changes nothing above each one of these. */
  readonly bases: readonly RulesOn[];
}

/** A rule as it is written, and as the core reads it. */
export interface WrittenRule {
  readonly path: string;
  readonly definition: RuleDefinition;
  readonly layer: Layer;
}

/** A list of rules in a definition. */
export interface RuleList extends Surroundings {
  readonly rules: readonly WrittenRule[];
}

export function listsOf(policy: Policy): RuleList[] {
  const model = modelOf(policy);
  const { definition } = policy;
  const restrictions = stack(model.restrictions);
  const all = everything(model);
  const lists: RuleList[] = [];
  function add(
    path: string,
    written: readonly RuleDefinition[] | undefined,
    around: Surroundings,
  ): void {
    const rules = (written ?? []).map((rule, index) => ({
      path: `${path}[${index}]`,
      definition: rule,
      layer: readAlone(model, rule, around.denies),
    }));
    lists.push({ ...around, rules });
  }

  const inCustom = chainOf(model, 'custom');
  for (const [id, { parent, allow, deny }] of Object.entries(model.groupRules)) {
    const inherited = parent === undefined ? NO_RULES : groupRules(model, parent);
    // The group `custom` stands above whichever group a profile is based on.
    const bases = inCustom.includes(id) ? [inherited, stack(inherited, all)] : [inherited];
    const group = definition.groups[id];
    add(`groups.${id}.allow`, group?.allow, {
      kind: 'group',
      denies: false,
      above: stack(restrictions, deny),
      bases,
    });
    add(`groups.${id}.deny`, group?.deny, {
      kind: 'group',
      denies: true,
      above: restrictions,
      bases: bases.map((base) => stack(allow, base)),
    });
  }
  for (const { source, deny } of model.extras) {
    const kind = source.kind as 'permission' | 'setting';
    const path = `${kind}s.${source.name}`;
    const setting = kind === 'setting' ? definition.settings?.[source.name] : undefined;
    add(`${path}.allow`, definition[`${kind}s`]?.[source.name]?.allow, {
      kind,
      denies: false,
      above: stack(restrictions, deny),
      bases: [NO_RULES],
    });
    add(`${path}.deny`, setting?.deny, { kind, denies: true, above: restrictions, bases: [all] });
  }
  add('restrictions', definition.restrictions, {
    kind: 'restriction',
    denies: true,
    above: NO_RULES,
    bases: [all],
  });
  return lists;
}

/** One rule as a layer of its own, since a model no longer knows where a rule stood. */
function readAlone({ subjects }: Model, rule: RuleDefinition, denies: boolean): Layer {
  // The conditions are read apart, so that the core does not warn of their fields a second time.
  const { when, unless, ...rest } = rule;
  const alternatives = readConditions('', { when, unless }, denies);
  const context = { subjects, find: findExactly, count: 0 };
  const { layer } = readRules('', [rest], context, { denies, source: { kind: 'none' } });
  return new Map(
    [...layer].map(([subject, [bare]]) => [
      subject,
      alternatives.map((clauses) => ({ ...bare!, when: clauses.length > 0 ? clauses : undefined })),
    ]),
  );
}
