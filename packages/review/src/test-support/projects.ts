import { type PolicyDefinition, parsePolicy, user } from 'rolecall';

/** A synthetic project tracker, in which a user holds several groups, each in some projects. */
export function projects(changes: Partial<PolicyDefinition> = {}) {
  return parsePolicy({
    membership: 'many',
    subjects: {
      Task: {
        label: 'tasks',
        actions: ['read', 'update', 'delete'],
        fields: ['projectId', 'ownerId', 'open', 'cost'],
        actionLabels: { update: 'edit' },
        fieldLabels: { projectId: 'project', ownerId: 'owner', cost: 'cost in euros' },
      },
      Invoice: { label: 'invoices', actions: ['read'] },
    },
    scopes: { projects: { Task: 'projectId' } },
    settings: {
      ownOnly: {
        label: 'Own tasks only',
        deny: [
          {
            action: 'update',
            subject: 'Task',
            unless: { $or: [{ ownerId: user('id') }, { open: true }] },
          },
        ],
      },
    },
    ...changes,
    groups: {
      admin: { label: 'Administrator', allow: [{ action: 'manage', subject: 'all' }] },
      editor: { label: 'Editor', allow: [{ action: 'update', subject: 'Task' }] },
      viewer: { label: 'Viewer', allow: [{ action: 'read', subject: 'Task' }] },
      ...changes.groups,
    },
  });
}

export const held = (group: string, ...ids: string[]) => ({ group, in: { projects: ids } });

export const holding = (...group: unknown[]) => ({ id: 'u1', group });
