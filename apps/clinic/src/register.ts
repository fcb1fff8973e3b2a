import type { totalaba } from 'rolecall/totalaba';

declare module 'rolecall/react' {
  interface Register {
    policy: typeof totalaba;
  }
}
