import type { policy } from './policy.ts';

declare module 'rolecall/react' {
  interface Register {
    policy: typeof policy;
  }
}
