import { vi } from 'vitest';

// Test files share a process, so that libraries load once. Each still gets our own modules anew.
vi.resetModules();
// Vitest undoes a stub only as the next test starts, by when a new file has loaded those modules.
vi.unstubAllEnvs();
