import { definePolicy, user } from 'rolecall';

export const projects = definePolicy({
  membership: 'many',
  subjects: {
    Project: { label: 'Projects' },
    Task: {
      label: 'Tasks',
      fields: ['id', 'projectId', 'orgId', 'ownerId', 'title', 'budget', 'status'],
    },
    Invoice: { label: 'Invoices' },
  },
  scopes: { projects: { Project: 'id', Task: 'projectId' }, orgs: { Task: 'orgId' } },
  groups: {
    member: {
      label: 'Member',
      allow: [{ action: 'read', subject: 'Task', when: { ownerId: user('id') } }],
      writable: ['Task'],
    },
    viewer: {
      label: 'Viewer',
      allow: [{ action: 'read', subject: 'all' }],
      deny: [{ action: 'read', subject: 'Task', fields: ['budget'] }],
    },
    editor: {
      label: 'Editor',
      allow: [{ action: 'manage', subject: 'all' }],
      deny: [{ action: 'delete', subject: 'Task', when: { status: 'done' } }],
    },
    cleaner: {
      allow: [{ action: 'delete', subject: 'Task' }],
      deny: [{ action: 'delete', subject: 'Task', when: { status: 'open' } }],
    },
  },
  permissions: { billing: { allow: [{ action: 'read', subject: 'Invoice' }] } },
  settings: {
    readOnly: { deny: [{ action: ['create', 'update', 'delete'], subject: 'all' }] },
    beta: {},
  },
  restrictions: [{ action: 'update', subject: 'Task', when: { status: 'archived' } }],
});
