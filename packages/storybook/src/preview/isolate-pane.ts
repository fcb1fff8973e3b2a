import { PANE_QUERY } from '../constants.ts';

/** `compare` or `overview`, in a frame of the addon's own. Read once, since a story's router may change the address. */
export const PANE_ROLE = new URLSearchParams(globalThis.location?.search).get(PANE_QUERY);

/**
 * A frame has modules, ids and a body of its own, but it shares web storage and the Back button's
 * list with every other frame of the tab. This gives a compare pane its own of those too.
 */
export function isolatePane(pane: Window & typeof globalThis): void {
  for (const name of ['localStorage', 'sessionStorage'] as const) {
    try {
      const value = copyStorage(pane[name], pane.Storage.prototype);
      Object.defineProperty(pane, name, { value, configurable: true });
    } catch {
      // The browser blocks storage here, so there is none to share.
    }
  }
  isolateHistory(pane);
}

function copyStorage(source: Storage, prototype: Storage): Storage {
  const items = new Map<string, string>(Object.entries(source));
  const methods = {
    getItem: (key: unknown) => items.get(String(key)) ?? null,
    setItem: (key: unknown, value: unknown) => void items.set(String(key), String(value)),
    removeItem: (key: unknown) => void items.delete(String(key)),
    clear: () => items.clear(),
    key: (index: number) => [...items.keys()][index] ?? null,
    get length() {
      return items.size;
    },
  };
  // Storage also gives its items as properties: `localStorage.token = …`.
  return new Proxy(Object.create(prototype) as Storage, {
    get: (_, key) => (key in methods ? Reflect.get(methods, key) : items.get(key as string)),
    set: (_, key, value) => Boolean(items.set(String(key), String(value))),
    has: (_, key) => key in methods || items.has(key as string),
    deleteProperty: (_, key) => items.delete(key as string) || true,
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_, key) =>
      items.has(key as string)
        ? { value: items.get(key as string), writable: true, enumerable: true, configurable: true }
        : undefined,
  });
}

/** Keeps the entries in a list, and only ever replaces the browser's current one. */
function isolateHistory(pane: Window & typeof globalThis): void {
  const { history, location } = pane;
  const replace = history.replaceState.bind(history);
  const current = (): { state: unknown; url: string } => ({
    state: history.state,
    url: location.href,
  });
  const entries = [current()];
  let index = 0;

  function push(): void {
    index += 1;
    entries.splice(index, entries.length, current());
  }

  function go(delta = 0): void {
    // As in a browser, the move comes after the caller has returned.
    pane.setTimeout(() => {
      const entry = entries[index + delta];
      if (!entry || delta === 0) return;
      const { href: oldURL, hash } = location;
      index += delta;
      replace(entry.state, '', entry.url);
      pane.dispatchEvent(new pane.PopStateEvent('popstate', { state: entry.state }));
      if (location.hash === hash) return;
      pane.dispatchEvent(new pane.HashChangeEvent('hashchange', { oldURL, newURL: entry.url }));
    });
  }

  Object.assign(history, {
    pushState(...args: Parameters<History['pushState']>) {
      replace(...args);
      push();
    },
    replaceState(...args: Parameters<History['replaceState']>) {
      replace(...args);
      entries[index] = current();
    },
    go,
    back: () => go(-1),
    forward: () => go(1),
  });
  Object.defineProperty(history, 'length', { get: () => entries.length, configurable: true });
  // The browser follows a link to a `#fragment` by itself.
  pane.addEventListener('popstate', (event) => event.isTrusted && push());
}
