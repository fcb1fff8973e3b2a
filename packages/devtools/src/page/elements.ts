import type { PermissionStore } from '@rolecall/react/internal';
import { groupGates } from '../gates/rows.ts';
import { placesOf } from './fibers.ts';

/** The outermost elements that the gates of a row draw now. Never call it in a render. */
export function elementsOfRow(store: PermissionStore, key: string): Element[] {
  const gates = groupGates(store).find(({ row }) => row.key === key)?.gates ?? [];
  return placesOf(gates).flatMap(({ nodes }) => nodes.filter((node) => node instanceof Element));
}
