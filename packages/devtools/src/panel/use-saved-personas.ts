import { isObject } from '@rolecall/core/internal';
import { useEffect, useState } from 'react';
import type { SavedPersonas } from '../editor/persona-picker.tsx';
import type { AnyPersona } from '../persona.ts';
import { versionFor } from '../share/format.ts';
import { keyOf, load, save } from '../share/storage.ts';

/**
 * The saved personas. Their profiles are checked when they are picked, since another app on the same
 * origin may have saved them.
 * @throws Error if the list cannot be read.
 */
function loadPersonas(): AnyPersona[] {
  const personas = load('personas')?.personas ?? [];
  const isPersona = (item: unknown): boolean =>
    isObject(item) && typeof item.label === 'string' && isObject(item.profile);
  if (Array.isArray(personas) && personas.every(isPersona)) return personas;
  throw new Error('It is damaged.');
}

function readable(): AnyPersona[] {
  try {
    return loadPersonas();
  } catch {
    return [];
  }
}

/** The personas kept in this browser, or `undefined` where storage is switched off. */
export function useSavedPersonas(
  persist: boolean,
  report: (problem: string) => void,
): SavedPersonas | undefined {
  const [personas, setPersonas] = useState<readonly AnyPersona[]>(() =>
    persist ? readable() : [],
  );
  useEffect(() => {
    if (!persist) return undefined;
    // Without this, saving in one tab would erase what another tab has saved.
    const refresh = (): void => setPersonas(readable());
    addEventListener('storage', refresh);
    return () => removeEventListener('storage', refresh);
  }, [persist]);

  function onChange(next: readonly AnyPersona[]): void {
    try {
      loadPersonas();
    } catch (error) {
      const advice = `To start again, remove ${keyOf('personas')} from local storage.`;
      return report(
        `The list of personas was left as it is. ${(error as Error).message} ${advice}`,
      );
    }
    const version = versionFor(next.map(({ profile }) => profile));
    if (save('personas', { personas: next }, version)) setPersonas(next);
    else report('The browser would not store the personas.');
  }

  return persist ? { personas, onChange } : undefined;
}
