import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { user } from 'rolecall';
import { afterAll } from 'vitest';
import { run } from '../cli/run.ts';

export const folder = mkdtempSync(join(tmpdir(), 'rolecall-'));
afterAll(() => rmSync(folder, { recursive: true }));

export function file(name: string, content: string | object) {
  const isData = typeof content === 'object' && !Buffer.isBuffer(content);
  writeFileSync(join(folder, name), isData ? JSON.stringify(content, null, 2) : content);
  return join(folder, name);
}

export const read = { action: 'read', subject: 'Invoice' };
export const update = { action: 'update', subject: 'Invoice' };
export const definition = {
  subjects: {
    Invoice: {
      label: 'Invoices',
      actions: ['read', 'update', 'approve'],
      fields: ['ownerId', 'status'],
    },
  },
  groups: {
    clerk: { label: 'Clérk', allow: [read, { ...update, when: { ownerId: user('id') } }] },
    manager: { label: 'Manager', allow: [update] },
  },
  permissions: { approver: { label: 'Approver', allow: [{ ...read, action: 'approve' }] } },
};
export const policy = file('policy.json', definition);
export const changed = (name: string, parts: object) => file(name, { ...definition, ...parts });
export const wider = changed('wider.json', {
  groups: { ...definition.groups, clerk: { allow: [update] } },
});
const restrictions = [{ ...update, when: { status: 'paid' }, reason: 'Paid invoices are final.' }];
export const restricted = changed('restricted.json', { restrictions });

export const rolecall = (...argv: string[]) => run(argv);
export const printed = async (...argv: string[]) =>
  (await run(argv)).stdout.split(/\r?\n/).slice(0, -1);
