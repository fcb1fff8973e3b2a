import type { Layer, Model, Rule } from '../model.ts';
import type { ReadProfile } from '../read/profile.ts';
import { layerOf, withImplied } from '../read/rules.ts';
import { spellings } from '../values.ts';
import { words } from './decision.ts';

/** The layers that apply to a profile, the highest first. */
export function layersFor(model: Model, { profile, own }: ReadProfile): Layer[] {
  const layers = [model.restrictions];
  for (const [name, ids] of Object.entries(profile.custom?.scopes ?? {})) {
    layers.push(scopeLayer(model, name, ids as string[]));
  }
  layers.push(...own);
  for (const { source, allow } of model.extras) {
    const on =
      source.kind === 'setting'
        ? profile.settings[source.name] === true
        : profile.permissions.includes(source.name);
    if (on) layers.push(allow);
  }
  layers.push(layerOf(profile.writable.map((subject) => writableRule(model, subject))));
  for (const start of [profile.group, profile.custom?.basedOn]) {
    let group = model.groupRules[start ?? ''];
    for (; group; group = model.groupRules[group.parent ?? ''])
      layers.push(group.deny, group.allow);
  }
  return layers;
}

function writableRule(model: Model, subject: string): Rule {
  const declared = model.subjects[subject]!.actions;
  return {
    subject,
    actions: withImplied(['create', 'update'], declared, false),
    denies: false,
    source: { kind: 'writable', name: subject },
  };
}

function scopeLayer(model: Model, name: string, ids: readonly string[]): Layer {
  const listed = spellings(ids);
  // A record that points to nobody is outside the scope's concern; a record with no id is not.
  const listedOrNone = [...listed, null];
  const source = { kind: 'custom', name } as const;
  const reason = `Your access is limited to certain ${words(name)}.`;
  return layerOf(
    Object.entries(model.scopes[name]!).flatMap(([subject, path]): Rule[] => {
      const actions = model.subjects[subject]!.actions;
      const operand = path === 'id' ? listed : listedOrNone;
      const rule = { subject, actions, denies: true, source, reason };
      const outside = { ...rule, when: [{ path, operator: '$nin', operand }] };
      // A new record cannot be one of those listed.
      return path === 'id' && actions.includes('create')
        ? [{ ...rule, actions: ['create'] }, outside]
        : [outside];
    }),
  );
}
