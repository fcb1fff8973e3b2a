import { useSyncExternalStore } from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import type { Globals } from '../constants.ts';

interface DocsPreview {
  channel: Record<'on' | 'off', (event: string, listener: () => void) => void>;
  storyStoreValue?: { userGlobals?: { get(): Globals } };
}

function docsPreview(): DocsPreview | undefined {
  try {
    if (!window.frameElement?.id.startsWith('iframe--')) return undefined;
    return (window.parent as { __STORYBOOK_PREVIEW__?: DocsPreview }).__STORYBOOK_PREVIEW__;
  } catch {
    return undefined;
  }
}

function subscribe(onChange: () => void): () => void {
  const channel = docsPreview()?.channel;
  if (!channel) return () => {};
  const unsubscribe = (): void => channel.off(GLOBALS_UPDATED, onChange);
  channel.on(GLOBALS_UPDATED, onChange);
  // React never unmounts a frame that is removed, and the page around it lives on.
  window.addEventListener('pagehide', unsubscribe, { once: true });
  return unsubscribe;
}

/**
 * The toolbar's globals, for a story that a docs page shows in a frame (`inline: false`), to which
 * Storybook passes none. `undefined` anywhere else.
 */
export function useDocsGlobals(): Globals | undefined {
  return useSyncExternalStore(
    subscribe,
    () => docsPreview()?.storyStoreValue?.userGlobals?.get(),
    () => undefined,
  );
}
