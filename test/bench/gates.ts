import { deepStrictEqual } from 'node:assert';
import { createMongoAbility, subject as tag } from '@casl/ability';
import { AbilityProvider, Can as CaslCan } from '@casl/react';
import { createPermix } from 'permix';
import { createComponents, PermixProvider } from 'permix/react';
import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Can, PermissionProvider } from 'rolecall/react';
import { sampleProfiles, totalaba } from 'rolecall/totalaba';
import { defineAbilityFor } from './casl-by-hand.ts';
import { contracts } from './data.ts';
import { report } from './harness.ts';

const ROWS = 5000;
const ROUNDS = 41;
const profiles = [false, true].map((allowScheduling) => ({
  ...sampleProfiles.administrator,
  settings: { allowScheduling },
}));

const Table = ({ rows }) => rows;

/** Each side mounts its rows, and returns what toggles the setting in the way that its docs advise. */
function sides() {
  const records = contracts(ROWS);
  const tagged = contracts(ROWS).map((record) => tag('Contract', record));
  const rules = profiles.map((profile) => defineAbilityFor(profile).rules);
  const isEditable = ({ fundingSource }) =>
    !/^\s*(insurance)?\s*$/i.test(fundingSource.fundingType);
  return {
    Rolecall(root) {
      const rows = records.map((record) =>
        h(Can, { key: record.id, action: 'update', subject: 'Contract', record }, 'x'),
      );
      const table = h(Table, { rows });
      const render = (on) =>
        root.render(h(PermissionProvider, { policy: totalaba, profile: profiles[on] }, table));
      render(0);
      return () => render(1);
    },
    '@casl/react'(root) {
      const ability = createMongoAbility(rules[0]);
      const rows = tagged.map((record) =>
        h(CaslCan, { key: record.id, I: 'update', this: record }, 'x'),
      );
      root.render(h(AbilityProvider, { value: ability }, h(Table, { rows })));
      return () => ability.update(rules[1]);
    },
    Permix(root) {
      const permix = createPermix();
      const setup = () => permix.setup({ Contract: { update: isEditable } });
      setup();
      const { Check } = createComponents(permix);
      const rows = records.map((data) =>
        h(Check, { key: data.id, path: 'Contract.update', data }, 'x'),
      );
      root.render(h(PermixProvider, { permix }, h(Table, { rows })));
      return setup;
    },
    'No gates'(root) {
      const Row = ({ record }) => (isEditable(record) ? 'x' : null);
      root.render(records.map((record) => h(Row, { key: record.id, record })));
    },
  };
}

export async function rowGates() {
  const samples = { mount: {}, toggle: {} };

  async function timed(list: number[], work: () => void) {
    globalThis.gc({ type: 'minor' });
    const start = performance.now();
    flushSync(work);
    // Permix passes a change on in a microtask, and React then schedules the render.
    for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
    list.push((performance.now() - start) * 1e6);
  }

  const all = Object.entries(sides());
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, mount] of all) {
      const container = document.createElement('div');
      const root = createRoot(container);
      let toggle: (() => void) | undefined;
      samples.mount[name] ??= [];
      await timed(samples.mount[name], () => {
        toggle = mount({ render: (app) => root.render(h('div', null, app)) });
      });
      deepStrictEqual(container.textContent, 'x'.repeat(ROWS / 2), `${name} shows other rows`);
      if (toggle) {
        samples.toggle[name] ??= [];
        await timed(samples.toggle[name], toggle);
      }
      root.unmount();
    }
  }
  report('Mount 5,000 row gates (production React, jsdom)', samples.mount);
  report('Toggle a setting that none of them depends on', samples.toggle);
}
