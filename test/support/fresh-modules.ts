import { vi } from 'vitest';

// Test files share a process, so that libraries load once. Each still gets our own modules anew.
vi.resetModules();
