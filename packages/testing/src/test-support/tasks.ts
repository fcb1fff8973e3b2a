import { definePolicy } from 'rolecall';

export const tasks = definePolicy({
  membership: 'many',
  subjects: { Task: {} },
  groups: {
    viewer: { label: 'Viewer', allow: [{ action: 'read', subject: 'Task' }] },
    editor: { label: 'Editor', allow: [{ action: 'update', subject: 'Task' }] },
  },
  scopes: { projects: { Task: 'projectId' } },
});
