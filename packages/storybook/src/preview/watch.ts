import { type PermissionStore, watchGates } from '@rolecall/react/internal';

const THROTTLE_MS = 100;

/** Calls `report` soon, and after each burst of changes to the gates or to what the page holds. */
export function watch(store: PermissionStore, report: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function schedule(): void {
    timer ??= setTimeout(() => {
      timer = undefined;
      report();
    }, THROTTLE_MS);
  }
  const stop = watchGates(store, schedule);
  const observer = new MutationObserver(schedule);
  observer.observe(document.body, { childList: true, characterData: true, subtree: true });
  schedule();
  return () => {
    stop();
    observer.disconnect();
    clearTimeout(timer);
  };
}
