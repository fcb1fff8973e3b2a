import { definePolicy } from 'rolecall';

/** A policy with several groups to a user. */
export const projects = definePolicy({
  membership: 'many',
  subjects: {
    Task: {
      label: 'Tasks',
      actions: ['read', 'update', 'pin'],
      fields: ['id', 'projectId', 'teamId', 'ownerId', 'eta'],
      actionLabels: { pin: 'pin to the board' },
      fieldLabels: { eta: 'due date' },
    },
  },
  groups: {
    viewer: { label: 'Viewer', allow: [{ action: 'read', subject: 'Task' }], writable: ['Task'] },
    editor: { label: 'Editor', extends: 'viewer', allow: [{ action: 'update', subject: 'Task' }] },
    lead: { label: 'Lead', allow: [{ action: 'pin', subject: 'Task' }] },
  },
  settings: { frozen: { label: 'Frozen', deny: [{ action: 'update', subject: 'Task' }] } },
  scopes: { projects: { Task: 'projectId' }, teams: { Task: 'teamId' } },
});
